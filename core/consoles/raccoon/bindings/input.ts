import { bytesToString } from '../../../cart/text';
import type { Native, Value } from '../../../lua/runtime/values';
import type { Bindings } from '../../api';
import type { INPUT_API } from '../api/input';
import { BUTTONS } from '../buttons';
import { FIRST_BUTTON_GLYPH } from '../graphics/text';
import { GAMEPAD_LAYOUT } from '../machine/gamepads';
import { GAMEPAD_LAYOUTS, GAMEPADS, LAST_GAMEPADS } from '../memory-map';
import { real, whole } from './arguments';

export function inputBindings(ram: Uint8Array): Bindings<typeof INPUT_API, Native> {
  const isDown = (gamepads: number, button: Value, player: Value): boolean =>
    (ram[gamepads + real(player)] & (1 << real(button))) !== 0;
  return {
    btn: (button, player = 0) => isDown(GAMEPADS, button, player),
    btnp: (button, player = 0) => isDown(GAMEPADS, button, player) && !isDown(LAST_GAMEPADS, button, player),
    btns(button, player = 0) {
      const first = FIRST_BUTTON_GLYPH + (ram[GAMEPAD_LAYOUTS + real(player)] === GAMEPAD_LAYOUT ? BUTTONS.length : 0);
      return bytesToString(new TextEncoder().encode(String.fromCharCode(first + whole(button))));
    },
  };
}
