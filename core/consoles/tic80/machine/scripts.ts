import type { Program } from '../../../cart/cart';
import { CartError } from '../../../cart/problem';
import { JsScript } from '../../../js/script';
import { LuaScript } from '../../../lua/script';
import type { MachineOptions } from '../../../machine/machine';
import type { Caller, Script } from '../../../machine/script';
import { createBuiltIns } from '../bindings/index';
import { forJavaScript } from '../bindings/javascript';
import { type Device, FRAME_RATE } from './device';
import { TIC80_LUA } from './language';

/** Throws `CartError` if the code does not compile, or is in a language that we do not run. */
export function createScript(program: Program, options: MachineOptions, device: Device): Script {
  const bind = (caller: Caller): ReturnType<typeof createBuiltIns> => createBuiltIns(device, caller);
  const { language } = program.cart;
  if (language === 'Lua') return new LuaScript(TIC80_LUA, program, options, bind);
  if (language === 'JavaScript') {
    return new JsScript(program, options, {
      bind: (caller) => forJavaScript(bind(caller)),
      callingBack: ['map'],
      elapsedMs: () => (device.uptime * 1000) / FRAME_RATE,
    });
  }
  throw new CartError(program.source.placeAt(0), `this cart is written in ${language}, which Cartwright does not run`);
}
