import { type Native, NO_VALUES } from '../../../lua/runtime/values';
import type { Caller } from '../../../machine/script';
import type { Bindings } from '../../api';
import type { SCREEN_API } from '../api/graphics-screen';
import type { Video } from '../graphics/video';
import { HEIGHT, WIDTH } from '../memory-map';
import { usage, whole } from './arguments';
import { drawn } from './graphics-calls';

export function screenBindings(video: Video, caller: Caller): Bindings<typeof SCREEN_API, Native> {
  const { canvas } = video;
  return {
    cls(color) {
      video.clear(arguments.length === 1 ? whole(color) : 0);
      return drawn(canvas, caller);
    },

    pix(x, y, color) {
      if (arguments.length < 2) throw usage('pix(x, y [, color])');
      if (arguments.length === 2) return canvas.read(whole(x), whole(y));
      canvas.pixel(whole(x), whole(y), canvas.ink(whole(color)));
      return NO_VALUES;
    },

    clip(x, y, width, height) {
      if (arguments.length === 0) canvas.clip(0, 0, WIDTH, HEIGHT);
      else if (arguments.length === 4) canvas.clip(whole(x), whole(y), whole(width), whole(height));
      else throw usage('clip([x, y, w, h])');
      return NO_VALUES;
    },

    vbank(bank) {
      const before = video.bank;
      if (arguments.length === 1) video.switchTo(whole(bank));
      drawn(canvas, caller);
      return before;
    },
  };
}
