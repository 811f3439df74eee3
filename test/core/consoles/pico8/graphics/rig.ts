import { graphicsBindings } from '../../../../../core/consoles/pico8/bindings/graphics';
import { resetDrawState } from '../../../../../core/consoles/pico8/graphics/draw-state';
import type { Hardware } from '../../../../../core/consoles/pico8/hardware';
import { listOf, LuaFunction, SUSPENDED, type Result, type Value } from '../../../../../core/lua/runtime/values';

type Name = keyof ReturnType<typeof graphicsBindings>;

/** The drawing functions on fresh RAM, taking and giving plain numbers. */
export function rig() {
  const ram = new Uint8Array(0x10000);
  resetDrawState(ram);
  const log = { cycles: 0, notes: [] as string[], waits: [] as number[] };
  let pending: (() => Result) | undefined;
  const hardware: Hardware = {
    ram,
    charge: (cycles) => void (log.cycles += cycles),
    playNotes: (notes) => void log.notes.push(notes),
    withText: (value, use, state) => use(String(value), state),
    waitFrames(frames, resume, state) {
      log.waits.push(frames);
      const copy = structuredClone(state);
      pending = () => resume(copy);
      return SUSPENDED;
    },
  };
  const plain = (result: Result) => listOf(result).map((value) => (typeof value === 'number' ? value / 65536 : value));
  const raw = (value: Value) => (typeof value === 'number' ? (value * 65536) | 0 : value);
  const api = Object.fromEntries(
    Object.entries(graphicsBindings(hardware)).map(([name, native]) => {
      const builtIn = new LuaFunction(native);
      return [name, (...args: Value[]) => plain(builtIn.call(...args.map(raw)))];
    }),
  ) as Record<Name, (...args: Value[]) => Value[]>;
  const pixel = (x: number, y: number) => (ram[0x6000 + y * 64 + (x >> 1)] >> ((x & 1) * 4)) & 15;

  return {
    ...api,
    ram,
    log,
    pixel,
    resume: () => plain(pending!()),
    /** Rows of hexadecimal digits, with dots for colour 0, parted by spaces. */
    picture: (width: number, height: number, left = 0, top = 0) =>
      Array.from({ length: height }, (_, y) =>
        Array.from({ length: width }, (_, x) => '.123456789abcdef'[pixel(left + x, top + y)]).join(''),
      ).join(' '),
    /** Writes the same notation on the sprite sheet. */
    sheet(art: string, left = 0, top = 0) {
      art.split(' ').forEach((row, y) => [...row].forEach((c, x) => api.sset(left + x, top + y, parseInt(c, 16) || 0)));
    },
    costOf(draw: () => unknown) {
      log.cycles = 0;
      draw();
      return log.cycles;
    },
  };
}
