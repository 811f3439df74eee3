import type { SiteFrame } from './protocol';

/** V8 writes `at name (url:1:2)` or `at url:1:2`; other engines write `name@url:1:2`. */
const CALL = /^(?:at (?:async )?(?:(.*?) \()?|([^@]*)@)(\S+?):(\d+):(\d+)\)?$/;

/** The calls of an error's `stack` that are in files of the game. `pathOf` knows those by their URLs. */
export function parseStack(stack: string, pathOf: (url: string) => string | undefined): SiteFrame[] {
  return stack.split('\n').flatMap((text) => {
    const [, v8Name, otherName, url, line, column] = CALL.exec(text.trimStart()) ?? [];
    const path = url && pathOf(url);
    return path ? [{ name: v8Name ?? otherName ?? '', path, line: Number(line), column: Number(column) }] : [];
  });
}
