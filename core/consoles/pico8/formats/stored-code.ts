import { toP8scii } from '../charset';

/** Code as the console holds it: P8SCII, with line feeds between the lines and none after the last. */
export function storedCode(text: string): string {
  const lineEnds = text.includes('\n') ? /\r\n/g : /\r/g;
  const code = toP8scii(text.replace(lineEnds, '\n'));
  return code.endsWith('\n') ? code.slice(0, -1) : code;
}
