import { LuaError } from '../../../lua/runtime/errors';
import type { Native, Value } from '../../../lua/runtime/values';
import type { Bindings } from '../../api';
import type { INPUT_API } from '../api/input';
import { KEYS } from '../keys';
import type { Controls } from '../machine/controls';
import { usage, whole } from './arguments';

const BUTTON_BITS = 31;

function keyCode(value: Value): number {
  const code = whole(value) & 0xff;
  if (code >= KEYS.length) throw new LuaError('unknown keyboard code');
  return code;
}

export function inputBindings(controls: Controls): Bindings<typeof INPUT_API, Native> {
  return {
    btn(id) {
      if (arguments.length > 1) throw usage('btn([id])');
      return arguments.length === 0 ? controls.buttons : controls.isButtonDown(whole(id) & BUTTON_BITS);
    },

    btnp(id, hold, period) {
      if (arguments.length === 1) return controls.isButtonPressed(whole(id) & BUTTON_BITS);
      if (arguments.length === 3) return controls.isButtonPressed(whole(id) & BUTTON_BITS, whole(hold), whole(period));
      if (arguments.length > 0) throw usage('btnp([id [, hold, period]])');
      let pressed = 0;
      for (let button = 0; button <= BUTTON_BITS; button++)
        if (controls.isButtonPressed(button)) pressed += 2 ** button;
      return pressed;
    },

    key(code) {
      if (arguments.length > 1) throw usage('key([code])');
      return controls.isKeyDown(keyCode(code));
    },

    keyp(code, hold, period) {
      if (arguments.length <= 1) return controls.isKeyPressed(keyCode(code));
      if (arguments.length !== 3) throw usage('keyp([code [, hold, period]])');
      return controls.isKeyPressed(keyCode(code), whole(hold), whole(period));
    },

    mouse: () => controls.mouse,
  };
}
