import type { Native, Value } from '../../../lua/runtime/values';
import type { Bindings } from '../../api';
import type { INPUT_API } from '../api/input';
import { PLAYERS } from '../machine/controls';
import type { Device } from '../machine/device';
import { BUTTON_STATE } from '../memory-map';
import { whole } from './arguments';

const BUTTON_CYCLES = 8;

export function inputBindings(device: Device): Bindings<typeof INPUT_API, Native> {
  const read = (masks: Uint8Array, button: Value, player: Value): Value => {
    if (button === undefined) return (masks[0] | (masks[1] << 8)) << 16;
    device.charge(BUTTON_CYCLES);
    const [bit, index] = [whole(button), whole(player)];
    return bit >= 0 && bit < 8 && index >= 0 && index < PLAYERS && ((masks[index] >> bit) & 1) === 1;
  };
  const held = device.ram.subarray(BUTTON_STATE, BUTTON_STATE + PLAYERS);
  return {
    btn: (button, player) => read(held, button, player),
    btnp: (button, player) => read(device.controls.pressed, button, player),
  };
}
