import type { DebugProtocol as Dap } from '@vscode/debugprotocol';
import {
  debug,
  type DebugSession,
  Disposable,
  EvaluatableExpression,
  InlineValueText,
  type InlineValueContext,
  languages,
  Range,
  type TextDocument,
  type Uri,
} from 'vscode';
import { SourceFile, type Span } from '../../core/cart/source';
import { LANGUAGE_IDS } from '../../core/consoles/registry';
import { readCart } from '../../core/debug/cart-changes';
import type { CodeReader } from '../../core/debug/code-reader';
import { FrameValues } from '../../core/debug/frame-values';
import { isTestFile } from '../../core/testing/names';
import { pathOf } from '../carts/editor-files';
import { editorWorkspace } from './editor-workspace';
import { cartOf } from './locations';
import { DEBUG_TYPE } from './names';

const LONGEST_VALUE = 40;

/** Shows a stopped cart's values in its code: at the ends of lines, and under the pointer. */
export function registerEditorValues(storage: Uri): Disposable {
  const read = async (document: TextDocument): Promise<{ session: DebugSession; reader: CodeReader } | undefined> => {
    const session = debug.activeDebugSession;
    if (session?.type !== DEBUG_TYPE) return undefined;
    const uri = cartOf(session.configuration);
    const cart = await readCart(pathOf(uri), editorWorkspace(uri, storage)).catch(() => undefined);
    if (!cart) return undefined;
    const { codeOf } = await import('../../core/code/code-of');
    const { withTestFile } = await import('../../core/testing/editing');
    const path = pathOf(document.uri);
    const program = isTestFile(path)
      ? withTestFile(cart.program, new SourceFile(path, document.getText()))
      : cart.program;
    const reader = codeOf(cart.console, program).reader(path);
    return reader && { session, reader };
  };
  return Disposable.from(
    languages.registerInlineValuesProvider(LANGUAGE_IDS, {
      async provideInlineValues(document, viewport, context) {
        const found = await read(document);
        return found && inlineValues(found.session, found.reader, document, viewport, context);
      },
    }),
    languages.registerEvaluatableExpressionProvider(LANGUAGE_IDS, {
      async provideEvaluatableExpression(document, position) {
        const span = (await read(document))?.reader.expressionAt(document.offsetAt(position));
        const range = span && rangeOf(document, span);
        return range && new EvaluatableExpression(range, document.getText(range));
      },
    }),
  );
}

async function inlineValues(
  session: DebugSession,
  reader: CodeReader,
  document: TextDocument,
  viewport: Range,
  { frameId, stoppedLocation: { start } }: InlineValueContext,
): Promise<InlineValueText[]> {
  const { scopes } = (await session.customRequest('scopes', { frameId })) as Dap.ScopesResponse['body'];
  const list = async (args: Dap.VariablesArguments): Promise<Dap.Variable[]> =>
    ((await session.customRequest('variables', args)) as Dap.VariablesResponse['body']).variables;
  const values = new FrameValues(scopes, list, reader);
  const mentions = reader.mentions(document.offsetAt(start), document.offsetAt(document.lineAt(start).range.end));
  const shown = mentions.map(async (mention) => {
    const range = rangeOf(document, mention);
    const variable = range.isSingleLine && viewport.contains(range.start) && (await values.find(mention.access));
    if (!variable || variable.type === 'function') return [];
    const characters = [...variable.value];
    const value =
      characters.length > LONGEST_VALUE ? `${characters.slice(0, LONGEST_VALUE).join('')}…` : variable.value;
    return new InlineValueText(range, `${document.getText(range)} = ${value}`);
  });
  return (await Promise.all(shown)).flat();
}

function rangeOf(document: TextDocument, { start, end }: Span): Range {
  return new Range(document.positionAt(start), document.positionAt(end));
}
