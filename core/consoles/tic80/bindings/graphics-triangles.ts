import { toNumber } from '../../../lua/runtime/lua53/numbers';
import { integerOf } from '../../../lua/runtime/lua53/representation';
import { type Native, NO_VALUES, truthy, type Value } from '../../../lua/runtime/values';
import type { Caller } from '../../../machine/script';
import type { Bindings } from '../../api';
import type { TRIANGLES_API } from '../api/graphics-triangles';
import { drawLine } from '../graphics/lines';
import { drawOldTextured } from '../graphics/old-textures';
import { drawTextured, FROM_MAP, FROM_OTHER_BANK, FROM_SHEET } from '../graphics/textures';
import { Corner, fillTriangle } from '../graphics/triangles';
import type { Video } from '../graphics/video';
import { usage, whole } from './arguments';
import { drawn, keysOf, single } from './graphics-calls';

// Filled anew by each call.
const a = new Corner();
const b = new Corner();
const c = new Corner();

function placeCorners(x1: Value, y1: Value, x2: Value, y2: Value, x3: Value, y3: Value): void {
  a.x = single(x1);
  a.y = single(y1);
  b.x = single(x2);
  b.y = single(y2);
  c.x = single(x3);
  c.y = single(y3);
}

function pinTexture(corner: Corner, u: Value, v: Value, z?: Value): void {
  corner.u = single(u);
  corner.v = single(v);
  corner.z = single(z);
}

function sourceOf(value: Value): number {
  if (typeof value === 'boolean') return value ? FROM_MAP : FROM_SHEET;
  return Number(integerOf(toNumber(value)) ?? FROM_SHEET);
}

export function triangleBindings(video: Video, caller: Caller): Bindings<typeof TRIANGLES_API, Native> {
  const { canvas } = video;
  return {
    tri(x1, y1, x2, y2, x3, y3, color) {
      if (arguments.length !== 7) throw usage('tri(x1, y1, x2, y2, x3, y3, color)');
      placeCorners(x1, y1, x2, y2, x3, y3);
      fillTriangle(canvas, a, b, c, canvas.ink(whole(color)));
      return drawn(canvas, caller);
    },

    trib(x1, y1, x2, y2, x3, y3, color) {
      if (arguments.length !== 7) throw usage('trib(x1, y1, x2, y2, x3, y3, color)');
      placeCorners(x1, y1, x2, y2, x3, y3);
      const ink = canvas.ink(whole(color));
      drawLine(canvas, a.x, a.y, b.x, b.y, ink);
      drawLine(canvas, b.x, b.y, c.x, c.y, ink);
      drawLine(canvas, c.x, c.y, a.x, a.y, ink);
      return drawn(canvas, caller);
    },

    ttri(x1, y1, x2, y2, x3, y3, u1, v1, u2, v2, u3, v3, from, keys, z1, z2, z3) {
      const count = arguments.length;
      if (count < 12) throw usage('ttri(x1, y1, x2, y2, x3, y3, u1, v1, u2, v2, u3, v3 [, source, key, z1, z2, z3])');
      const source = sourceOf(from);
      if (source < FROM_SHEET || source > FROM_OTHER_BANK) return NO_VALUES;
      placeCorners(x1, y1, x2, y2, x3, y3);
      pinTexture(a, u1, v1, z1);
      pinTexture(b, u2, v2, z2);
      pinTexture(c, u3, v3, count === 17 ? z3 : 0);
      drawTextured(video, a, b, c, source, count >= 14 ? keysOf(keys) : 0);
      return drawn(canvas, caller);
    },

    textri(x1, y1, x2, y2, x3, y3, u1, v1, u2, v2, u3, v3, useMap, keys) {
      if (arguments.length < 12) return NO_VALUES;
      placeCorners(x1, y1, x2, y2, x3, y3);
      pinTexture(a, u1, v1);
      pinTexture(b, u2, v2);
      pinTexture(c, u3, v3);
      drawOldTextured(
        video,
        a,
        b,
        c,
        truthy(useMap) ? FROM_MAP : FROM_SHEET,
        arguments.length >= 14 ? keysOf(keys) : 0,
      );
      return drawn(canvas, caller);
    },
  };
}
