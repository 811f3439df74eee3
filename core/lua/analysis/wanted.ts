import { Source, SourceFile } from '../../cart/source';
import type { Expression } from '../syntax/ast';
import type { Parsed } from '../syntax/parser';
import { type Token, wordOf } from '../syntax/token';
import { pathAt } from '../syntax/walk';
import { CartCode } from './cart-code';
import type { Unit } from './unit';

/** A place in a cart's code. */
export interface Spot {
  readonly code: CartCode;
  readonly unit: Unit;
  readonly offset: number;
}

/** What can be typed at a spot. */
type Wanted =
  | { readonly kind: 'value' | 'function name' | 'label' | 'string' | 'comment' | 'nothing' }
  | { readonly kind: 'member' | 'method'; readonly receiver: Expression };

/**
 * The same spot in code that has a name after a dangling `.` or `:`.
 * Left as it is, `self.` would take the first word of the next line, and spoil what that line says.
 */
export function mended(spot: Spot): Spot {
  const { code, unit, offset } = spot;
  const { text, files } = unit.source;
  if (!/[^.:][.:]$/.test(text.slice(Math.max(offset - 2, 0), offset))) return spot;
  const next = unit.syntax.tokens.find(({ start }) => start >= offset);
  if (next?.kind !== 'name' || next.start === offset) return spot;
  const source = Source.of(new SourceFile(files[0].path, `${text.slice(0, offset)}_()${text.slice(offset)}`));
  const sources = code.units.map((other) => (other === unit ? source : other.source));
  const whole = new CartCode(code.console, sources, code.program);
  return { code: whole, unit: whole.units[code.units.indexOf(unit)], offset };
}

export function wantedAt({ unit, offset }: Spot): Wanted {
  const { syntax } = unit;
  const { tokens } = syntax;
  let index = tokens.findLastIndex(({ start }) => start < offset);
  const text = textAt(syntax, index < 0 ? undefined : tokens[index], offset);
  if (text) return { kind: text };

  if (index >= 0 && tokens[index].end >= offset) {
    if (tokens[index].kind === 'number') return { kind: 'nothing' };
    if (tokens[index].kind === 'name' || tokens[index].kind === 'keyword') index--;
  }
  const before = index < 0 ? '' : wordOf(tokens[index]);
  if (before === '.' || before === ':') return memberAfter(syntax, tokens[index]);
  if (before === 'goto') return { kind: 'label' };
  const isNew = unit.scopes.variables.some(
    ({ declaration: name }) => name && name.start < name.end && name.start <= offset && offset <= name.end,
  );
  const opensLabel = before === '::' && tokens.slice(0, index).filter((it) => wordOf(it) === '::').length % 2 === 0;
  if (isNew || opensLabel) return { kind: 'nothing' };
  return { kind: before === 'function' ? 'function name' : 'value' };
}

function memberAfter({ chunk }: Parsed, sign: Token): Wanted {
  const kind = sign.value === ':' ? 'method' : 'member';
  for (const node of pathAt(chunk, sign.start)) {
    if (node.kind !== 'member' && node.kind !== 'call') continue;
    const [receiver, key] = node.kind === 'member' ? [node.object, node.key] : [node.callee, node.method];
    if (key && receiver.end <= sign.start && sign.end <= key.start) return { kind, receiver };
  }
  return { kind: 'nothing' };
}

/** The end of a string or a comment is inside it while nothing has closed it. */
function textAt(
  { comments, errors }: Parsed,
  last: Token | undefined,
  offset: number,
): 'string' | 'comment' | undefined {
  const holds = ({ start, end }: Token): boolean => start < offset && offset <= end;
  const text = comments.find(holds) ?? (last?.kind === 'string' && holds(last) ? last : undefined);
  if (!text) return undefined;
  const isLineComment = text.kind === 'comment' && !/^--\[=*\[/.test(text.value);
  const isInside = offset < text.end || isLineComment || errors.some(({ start }) => start === text.start);
  return isInside ? (text.kind as 'string' | 'comment') : undefined;
}
