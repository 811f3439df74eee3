import { replace } from '../cart/edits';
import type { Span } from '../cart/source';
import type { Finding, Fix } from './finding';

/** Each suggestion goes through all names, so without a bound the time would grow with the square of the code. */
export const MAX_SUGGESTIONS = 100;

/** An `undefined-global`, in either language. `meant` is the name that it may be a slip for. */
export function neverSet({ start, end }: Span, global: string, meant?: string): Finding {
  const message = `'${global}' is never given a value${meant ? `; did you mean '${meant}'?` : ''}`;
  const fixes = (): Fix[] => (meant ? [changeTo(meant, { start, end })] : []);
  return { start, end, severity: 'warning', code: 'undefined-global', message, fixes, global };
}

export function changeTo(text: string, span: Span): Fix {
  return { title: `Change to ${text}`, edits: [replace(span, text)], isPreferred: true };
}
