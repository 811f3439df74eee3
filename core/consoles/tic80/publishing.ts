import type { Program } from '../../cart/cart';
import type { Problem } from '../../cart/problem';
import type { Publishing } from '../publishing';
import { BANK, bytesOf, isBlank } from './banks';
import { codeWithModules } from './formats/embed';
import { findModuleNames } from './formats/requires';
import { codeToBytes, codeToText } from './formats/stored-code';
import { pixelAt } from './graphics/canvas';
import { HEIGHT, WIDTH } from './memory-map';
import { tagOf } from './tags';

const TAG = /(?:(--|\/\/)[ \t]*)?\b(title|author|desc|site|license|version|script|input|saveid|menu):.*/g;
/** The console finds these even where no comment mark comes before them. */
const FOUND_ANYWHERE = ['script', 'saveid'];

export const PUBLISHING: Publishing = {
  creditsOf: ({ source }) => ({ title: tagOf(source.text, 'title') ?? '', byline: tagOf(source.text, 'author') ?? '' }),

  labelOf({ rom }) {
    const [screen, palette] = [bytesOf(rom, 0, BANK.screen), bytesOf(rom, 0, BANK.palettes)];
    if (isBlank(screen)) return undefined;
    const rgba = new Uint8Array(WIDTH * HEIGHT * 4).fill(255);
    for (let pixel = 0; pixel < WIDTH * HEIGHT; pixel++) {
      const color = pixelAt(screen, pixel);
      rgba.set(palette.subarray(color * 3, color * 3 + 3), pixel * 4);
    }
    return rgba;
  },

  // By way of bytes, so that a module's comment is not taken for a block of the cart's data.
  wholeCodeOf: (program) =>
    program.modules?.length ? codeToText(codeToBytes(codeWithModules(program))) : program.source.text,

  /** The first of each tag, which is the one that counts. */
  headingOf(_code, comments) {
    const lines = new Map<string, string>();
    for (const comment of comments) {
      for (const [line, mark, tag] of comment.matchAll(TAG)) {
        if (lines.has(tag) || (!mark && !FOUND_ANYWHERE.includes(tag))) continue;
        const own = comment.startsWith('-') ? '--' : '//';
        lines.set(tag, own + (mark ? line.slice(mark.length) : ` ${line}`));
      }
    }
    return [...lines.values()];
  },

  computedNamesIn,
};

function computedNamesIn({ cart, source, modules = [] }: Program): Problem[] {
  const message = 'the name of this module is worked out, so the export holds it only if some require has it in quotes';
  return (cart.language === 'Lua' ? [source, ...modules] : []).flatMap((chunk) =>
    findModuleNames(chunk.text).computed.map((token) => chunk.problem(token, 'warning', 'computed-name', message)),
  );
}
