import { nameOf } from '../../core/cart/paths';
import { CartError, UnreadableFile } from '../../core/cart/problem';
import type { Subject } from '../../core/editing/editing';
import { diff } from '../../core/editing/patch';
import type { EditorHost, EditorPage, OpenedCart, Reading } from '../../webviews/ui/editor/protocol';
import type { Edited } from './edited';

const layoutOf = (reading: Reading): string => JSON.stringify('layout' in reading && reading.layout);
const noticesOf = ({ damage, remark }: Reading): string => JSON.stringify([damage, remark]);

/** Keeps an editor's page and its document in step. One thing happens at a time, in the order that it was asked for. */
export class PageFeed {
  /** What the page knows of the document. Missing until it has asked, and the document could be read. */
  private known: Reading | undefined;
  /** Why the last reading failed. A stroke would then change what the page cannot show. */
  private failure: Error | undefined;
  private hasAsked = false;
  private generation = 0;
  private answered = 0;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly edited: Pick<Edited, 'read' | 'apply'> & { readonly stored: { readonly path: string } },
    private readonly page: EditorPage,
    private subject?: Subject,
  ) {}

  show(subject: Subject): void {
    if (this.known) this.page.show(subject);
    else this.subject = subject;
  }

  open(): Promise<OpenedCart> {
    return this.inTurn(async () => {
      [this.hasAsked, this.known, this.failure] = [true, undefined, undefined];
      return this.start(await this.edited.read());
    });
  }

  edit({ id, patch, generation }: Parameters<EditorHost['edit']>[0]): Promise<void> {
    return this.inTurn(async () => {
      if (generation !== this.generation) {
        throw new Error('The file changed while you drew, so the last stroke was left out.');
      }
      await (this.failure ? Promise.reject(this.failure) : this.edited.apply(patch)).finally(() => this.tell(id));
    });
  }

  update(): Promise<void> {
    return this.inTurn(() => this.tell(this.answered));
  }

  private start(reading: Reading): OpenedCart {
    const { subject } = this;
    [this.known, this.answered, this.subject] = [reading, 0, undefined];
    return { ...reading, name: nameOf(this.edited.stored.path), generation: ++this.generation, subject };
  }

  private async tell(answered: number): Promise<void> {
    const { known } = this;
    const now = this.hasAsked ? await this.readOr(known) : undefined;
    if (!now) return;
    if (!known || layoutOf(now) !== layoutOf(known)) return this.page.reopened(this.start(now));
    const patch = diff(known.data, now.data);
    this.known = now;
    if (patch.length === 0 && answered === this.answered && noticesOf(now) === noticesOf(known)) return;
    this.answered = answered;
    this.page.documentChanged({ patch, answered, damage: now.damage, remark: now.remark });
  }

  /** While the document cannot be read at all, the editor keeps what it showed. */
  private async readOr(last: Reading | undefined): Promise<Reading | undefined> {
    this.failure = undefined;
    try {
      return await this.edited.read();
    } catch (error) {
      this.failure = error as Error;
      if (error instanceof UnreadableFile) {
        return last && { ...last, damage: [], remark: `${nameOf(error.file)}: ${error.reason}` };
      }
      if (!(error instanceof CartError)) throw error;
      const { place, reason: message } = error;
      const end = { endLine: place.line, endColumn: place.column };
      return last && { ...last, damage: [{ ...place, ...end, severity: 'error', code: 'unreadable', message }] };
    }
  }

  private inTurn<T>(job: () => Promise<T>): Promise<T> {
    const done = this.queue.then(job);
    this.queue = done.catch(() => {});
    return done;
  }
}
