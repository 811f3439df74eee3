import { decodePng } from '../../../core/media/png';

/** The code starts on line 2, as the protocol counts. */
export const tic80Cart = (code: string, data = '') =>
  `-- title: test\n-- script: lua\n${code}\nfunction TIC() end\n${data}`;

export const tic80Block = (tag: string, ...rows: string[]) =>
  [`-- <${tag}>`, ...rows.map((row) => `-- ${row}`), `-- </${tag}>`, ''].join('\n');

/** The first picture in some Markdown. */
export function pictureIn(markdown: string) {
  const { width, height, rgba } = decodePng(Buffer.from(/base64,([^)]+)/.exec(markdown)![1], 'base64'), 'hover');
  const at = (x: number, y: number) => Buffer.from(rgba).toString('hex', (y * width + x) * 4, (y * width + x) * 4 + 3);
  return { width, height, at };
}
