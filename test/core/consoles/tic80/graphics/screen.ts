import { graphicsBindings } from '../../../../../core/consoles/tic80/bindings/graphics';
import { loadFonts } from '../../../../../core/consoles/tic80/graphics/font';
import { Video } from '../../../../../core/consoles/tic80/graphics/video';
import { RAM_SIZE, TILES } from '../../../../../core/consoles/tic80/memory-map';
import type { Result, Value } from '../../../../../core/lua/runtime/values';
import type { Caller } from '../../../../../core/machine/script';

/** The drawing built-ins without a script. Colour n of both palettes is red n, green 0, blue 0. */
export function screen() {
  const ram = new Uint8Array(RAM_SIZE);
  const video = new Video(ram);
  video.reset(Uint8Array.from({ length: 48 }, (_, i) => (i % 3 ? 0 : i / 3)));
  loadFonts(ram);
  const spent = { work: 0 };
  const caller: Partial<Caller> = {
    withText: (value, use, state) => use(value as string, state),
    spend: (work) => void (spent.work += work),
  };
  const bindings = graphicsBindings(video, caller as Caller);
  const api = bindings as Record<keyof typeof bindings, (...args: Value[]) => Result>;

  /** A corner of the screen: rows of hexadecimal colours with `.` for 0, parted by spaces. */
  const picture = (width: number, height: number, left = 0, top = 0) =>
    Array.from({ length: height }, (_, y) =>
      Array.from({ length: width }, (_, x) => '.123456789abcdef'[video.canvas.read(left + x, top + y)]).join(''),
    ).join(' ');

  /** Sets the top left of a 4-bit tile from such a picture. */
  const setTile = (tile: number, art: string) =>
    art.split(' ').forEach((row, y) =>
      [...row].forEach((digit, x) => {
        ram[TILES + tile * 32 + y * 4 + (x >> 1)] |= (parseInt(digit, 16) || 0) << (4 * (x & 1));
      }),
    );

  return { ...api, ram, video, spent, picture, setTile };
}
