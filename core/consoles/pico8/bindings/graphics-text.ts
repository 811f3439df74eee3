import { type Native, NO_VALUES, type Result } from '../../../lua/runtime/values';
import type { Bindings } from '../../api';
import type { TEXT_API } from '../api/graphics-text';
import type { Canvas } from '../graphics/canvas';
import { moveCursor, readCursor, setPen } from '../graphics/draw-state';
import type { Hardware } from '../hardware';
import { CAMERA_X, CAMERA_Y, CURSOR_X, CURSOR_Y, PEN_COLOR } from '../memory-map';
import { Printer } from '../text/printer';
import { fixed, whole } from './arguments';

export function textBindings(hardware: Hardware, canvas: Canvas): Bindings<typeof TEXT_API, Native> {
  const { ram } = hardware;
  const printer = new Printer(hardware, canvas);
  const printAtCursor = (text: string): Result => printer.printAtCursor(text);
  // Both coordinates travel in one number, to spare each call an object.
  const printAt = (text: string, position: number): Result =>
    printer.printAt(text, position >> 16, (position << 16) >> 16);

  return {
    print(value, second, third, fourth) {
      const count = arguments.length;
      if (count === 0) return NO_VALUES;
      if (count === 2 || count > 3) setPen(ram, fixed(count === 2 ? second : fourth));
      if (count < 3) return hardware.withText(value, printAtCursor, undefined);
      return hardware.withText(value, printAt, (whole(second) << 16) | (whole(third) & 0xffff));
    },
    cursor(x, y, color) {
      const previous = [
        readCursor(ram, CURSOR_X, CAMERA_X) << 16,
        readCursor(ram, CURSOR_Y, CAMERA_Y) << 16,
        ram[PEN_COLOR] << 16,
      ];
      moveCursor(ram, whole(x), whole(y));
      if (arguments.length > 2) setPen(ram, fixed(color));
      return previous;
    },
  };
}
