import type { Span } from '../cart/source';
import type { Chunk } from '../code/code';
import { formFor } from './forms';

interface ParameterHint {
  readonly argument: Span;
  readonly name: string;
}

/** Names for the arguments of the calls that `isWanted` picks, where they tell a reader something. */
export function parameterHints(chunk: Chunk, isWanted: (call: Span) => boolean): ParameterHint[] {
  const hints: ParameterHint[] = [];
  for (const { signatures, args } of chunk.calls(isWanted)) {
    const form = formFor(
      signatures.map(({ parameters }) => parameters),
      args.map(({ kind }) => kind),
    );
    for (const [index, argument] of args.slice(0, form.length).entries()) {
      const { name } = form[index];
      if (name.startsWith('...')) break;
      // `x` and `hero.x` need no `x:`, and a pattern such as `{x, y}` is no name.
      if (/^_*[^_[{]/.test(name) && !argument.isMissing && argument.name !== name)
        hints.push({ argument: argument.span, name });
    }
  }
  return hints.sort((a, b) => a.argument.start - b.argument.start);
}
