import { SourceFile } from '../../../core/cart/source';
import { raccoon } from '../../../core/consoles/raccoon/console';
import { cartText } from '../consoles/pico8/formats/carts';

function bin(code: string) {
  const starter = raccoon.newCart('a');
  const text = `${code}\n${starter.slice(starter.indexOf('// [raccoon'))}`;
  const cart = raccoon.parse(new SourceFile('game.rcn.json', text));
  return raccoon.formats[0].fromProgram(raccoon.link(cart, () => undefined));
}

// One game four times. Right moves `x`, which is a top-level local, and the button `x` counts `jumps`.
const lua = (update: string, right: number, jump: number, pixel: string) => `local x=0
function ${update}()
 ticks=(ticks or 0)+1
 if btn(${right}) then
  x=x+1 --@move
 end
 if btnp(${jump}) then
  jumps=(jumps or 0)+1
 end
 if hook then hook() end
 cls(0) ${pixel}(x,0,7)
end
function broken() return nothing.here end`;

const js = (update: string, right: number, jump: number, pixel: string) => `let x = 0; var ticks = 0, jumps = 0, hook;
function ${update}() {
 ticks++;
 if (btn(${right})) {
  x++; //@move
 }
 if (btnp(${jump})) {
  jumps++;
 }
 if (hook) hook();
 cls(0); ${pixel}(x, 0, 7);
}
function broken() { return nothing.here; }
class Map {} function Promise() {}`;

/** `top` is the number of lines before the code. */
export const GAMES = [
  { cart: 'game.p8', top: 3, isLua: true, text: (more = '') => cartText(`${lua('_update', 1, 5, 'pset')}\n${more}`) },
  {
    cart: 'game.lua',
    top: 1,
    isLua: true,
    text: (more = '') => `-- script: lua\n${lua('TIC', 3, 6, 'pix')}\n${more}\n`,
  },
  { cart: 'game.js', top: 1, isLua: false, text: (more = '') => `// script: js\n${js('TIC', 3, 6, 'pix')}\n${more}\n` },
  { cart: 'game.rcn.json', top: 0, isLua: false, text: (more = '') => bin(`${js('update', 1, 6, 'pset')}\n${more}`) },
].map((game) => ({
  ...game,
  file: game.isLua ? 'game.test.lua' : 'game.test.js',
  /** A test in the game's language, on one line unless the body has more. */
  test: (name: string, body: string) =>
    game.isLua
      ? `function test_${name}() ${body.replaceAll('await ', '')} end\n`
      : `async function test_${name}() { ${body} }\n`,
}));
