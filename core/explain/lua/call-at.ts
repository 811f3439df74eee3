import type { Call, Node } from '../../lua/syntax/ast';
import type { Unit } from '../../lua/analysis/unit';
import type { Token } from '../../lua/syntax/token';
import { pathAt } from '../../lua/syntax/walk';

interface OpenCall {
  readonly call: Call;
  /** The index of the argument that the offset is in, or would begin. */
  readonly argument: number;
}

/** The innermost call whose argument list an offset is in, closed or not. */
export function callAt({ syntax: { chunk, tokens }, source }: Unit, offset: number): OpenCall | undefined {
  // An unclosed call ends at its last token, which may be well before the offset.
  const last = tokens.findLast(({ start, kind }) => start < offset && kind !== 'eof');
  if (!last) return undefined;
  const endsHere = (node: Node, closer: string): boolean =>
    node.end === last.end && last.kind !== 'string' && last.value === closer && offset >= last.end;

  for (const node of pathAt(chunk, last.start).reverse()) {
    if (node.end <= last.start) continue;
    if (node.kind === 'function' && last.start > node.start && !endsHere(node, 'end')) return undefined;
    if (node.kind !== 'call' || offset < node.argsStart || last.end < node.argsStart) continue;
    const isInside = {
      parentheses: offset > node.argsStart && !(endsHere(node, ')') && node.end > (node.args.at(-1)?.end ?? 0)),
      bare: offset > node.argsStart && offset < node.end,
      print: !/[\r\n]/.test(source.text.slice(last.end, offset)),
    }[node.style];
    if (isInside) return { call: node, argument: commasBefore(node, tokens, offset) };
  }
  return undefined;
}

function commasBefore({ args }: Call, tokens: readonly Token[], offset: number): number {
  const passed = args.slice(0, -1).filter(({ end }) => end <= offset);
  const latest = passed.at(-1);
  const comma = latest && tokens.find(({ start }) => start >= latest.end);
  return comma && comma.end > offset ? passed.length - 1 : passed.length;
}
