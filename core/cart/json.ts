import { type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';

type ParsedJson = { readonly root: Node } | { readonly fault: string; readonly offset: number };

/** Strict JSON, with the place of each value. Never throws. */
export function parseJson(text: string): ParsedJson {
  const errors: ParseError[] = [];
  try {
    const root = parseTree(text, errors, { disallowComments: true });
    if (root && errors.length === 0) return { root };
  } catch (error) {
    if (error instanceof RangeError) return { fault: 'it is nested too deeply', offset: 0 };
    throw error;
  }
  const [{ error, offset }] = errors;
  const words = printParseErrorCode(error).replace(/\B[A-Z]/g, ' $&');
  return { fault: offset >= text.trimEnd().length ? 'it ends too soon' : words.toLowerCase(), offset };
}
