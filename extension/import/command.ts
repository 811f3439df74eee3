import { Range, type TextDocument, Uri, window, workspace, WorkspaceEdit } from 'vscode';
import { withFiles } from '../../core/cart/files';
import { nameOf } from '../../core/cart/paths';
import { CartError, UnreadableFile } from '../../core/cart/problem';
import type { OpenCart } from '../../core/consoles/registry';
import { NeedsPacking } from '../../core/import/budgets';
import { type ImportSource, sourceKindOf } from '../../core/import/files/source';
import type { ImportOptions } from '../../core/import/options';
import { type ImportPlan, planImport, rememberedOptions } from '../../core/import/plan';
import { Ambiguity, type Remark } from '../../core/import/report';
import { messageOf } from '../../core/machine/session/channel';
import { loadCart } from '../../core/workspace/project-files';
import { EditorFiles, pathOf } from '../carts/editor-files';
import { storageUri } from '../carts/uris';
import { confirm, showError, showInformation, showWarning } from '../notices';
import { chooseCart, chooseSource, readSource } from './choose';
import { askForForm, askForPlace, settle } from './questions';

/** Edits the cart's document and does not save it, so one Undo takes the import back. `clicked` is the source. */
export async function importCommand(clicked: unknown): Promise<void> {
  try {
    const file = clicked instanceof Uri ? clicked : undefined;
    const cart = await chooseCart(file);
    const source = cart && (await (file ? readSource(file) : chooseSource(cart)));
    if (source) await new Import(await workspace.openTextDocument(cart), source).run();
  } catch (error) {
    const isOurs = error instanceof UnreadableFile || error instanceof CartError;
    const path = isOurs && ('place' in error ? error.place.file : error.file);
    const message = path ? nameOf(path) + messageOf(error).slice(path.length) : messageOf(error);
    void showError(`Nothing was imported. ${message}`);
  }
}

class Import {
  private readonly files: EditorFiles;
  private options: ImportOptions = {};

  constructor(
    private readonly document: TextDocument,
    private readonly source: ImportSource,
  ) {
    this.files = new EditorFiles(storageUri(document.uri));
  }

  async run(): Promise<void> {
    const kind = sourceKindOf(this.source);
    if (kind !== 'sheet') {
      const cart = await this.cart();
      const remembered = rememberedOptions(cart, this.source);
      if (!this.take(await askForPlace(kind === 'map', cart.console.editing.bankCount, remembered))) return;
    }
    const draft = await this.settledPlan();
    if (!draft) return;
    // Where only the packed form fits, there is nothing to ask.
    if (draft.costs && !this.options.pack && !this.take(await askForForm(draft))) return;

    // The document may change while a question is open.
    for (let agreed = ''; ;) {
      const { version } = this.document;
      const plan = await this.plan();
      const risks = plan.risks.map(sentenceOf).join('\n');
      if (risks && risks !== agreed && !(await this.agreesTo(risks))) return;
      agreed = risks;
      if (version === this.document.version) return this.apply(plan);
    }
  }

  private take(answer: ImportOptions | undefined): boolean {
    this.options = { ...this.options, ...answer };
    return answer !== undefined;
  }

  private cart(): Promise<OpenCart> {
    return loadCart(this.files, pathOf(this.document.uri), this.document.getText());
  }

  private async plan(): Promise<ImportPlan> {
    const cart = await this.cart();
    return withFiles(
      (path) => this.files.read(path),
      (read) => planImport(cart, this.source, this.options, read),
    );
  }

  private async settledPlan(): Promise<ImportPlan | undefined> {
    for (;;) {
      try {
        return await this.plan();
      } catch (error) {
        if (error instanceof NeedsPacking) this.take({ pack: true });
        else if (!(error instanceof Ambiguity) || error.option in this.options) throw error;
        else if (!this.take(await settle(error))) return undefined;
      }
    }
  }

  private async agreesTo(detail: string): Promise<boolean> {
    const [message, action] = [`This overwrites work in ${nameOf(this.document.uri.path)}.`, 'Import Anyway'];
    return confirm(message, action, detail);
  }

  private async apply({ edits, notes, warnings }: ImportPlan): Promise<void> {
    const { document } = this;
    const [from, into] = [nameOf(this.source.path), nameOf(document.uri.path)];
    const edit = new WorkspaceEdit();
    for (const { start, end, text } of edits) {
      edit.replace(document.uri, new Range(document.positionAt(start), document.positionAt(end)), text);
    }
    if (edits.length > 0) {
      if (!(await workspace.applyEdit(edit))) throw new Error(`${into} could not be changed. It may be read-only.`);
      const start = document.positionAt(edits[0].start);
      await window.showTextDocument(document, { preview: false, selection: new Range(start, start) });
    }
    const outcome = edits.length > 0 ? `Imported ${from} into ${into}.` : `${into} is up to date with ${from}.`;
    void showInformation(`${outcome} ${notes.join('; ')}.`);
    if (warnings.length > 0) void showWarning(warnings.map(sentenceOf).join(' '));
  }
}

function sentenceOf({ file, message }: Remark): string {
  return `${nameOf(file)}: ${message}.`;
}
