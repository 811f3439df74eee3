import { float } from '../../../lua/runtime/lua53/representation';
import { type Native, NO_VALUES, type Result } from '../../../lua/runtime/values';
import type { Caller } from '../../../machine/script';
import type { Bindings } from '../../api';
import type { SYSTEM_API } from '../api/system';
import { TIC80_DIALECT } from '../dialect';
import type { Device } from '../machine/device';
import { FRAME_RATE } from '../memory-map';
import { usage } from './arguments';

/** The clock stands still within a frame. Counting it as slow work soon ends the frame of a cart that waits on it. */
const CLOCK_WORK = 256;

export function systemBindings(device: Device, caller: Caller): Bindings<typeof SYSTEM_API, Native> {
  const log = (text: string): Result => {
    device.host.print(TIC80_DIALECT.fromBytes(text));
    return NO_VALUES;
  };
  const ask = (request: Device['request']): Result => {
    device.request = request;
    return NO_VALUES;
  };
  // There is no microphone to listen to.
  const silence: Native = () => float(0);

  return {
    trace(message) {
      if (arguments.length < 1) throw usage('trace(message [, color])');
      return caller.withText(message, log, undefined);
    },
    time() {
      caller.spend(CLOCK_WORK);
      return float((device.ticks * 1000) / FRAME_RATE);
    },
    tstamp: () => float(Math.floor(device.host.startTime.epochMs / 1000 + device.uptime / FRAME_RATE)),
    exit: () => ask('exit'),
    reset: () => ask('reset'),
    fft: silence,
    ffts: silence,
  };
}
