import type { Native } from '../../../lua/runtime/values';
import type { Bindings } from '../../api';
import type { NETWORK_API, SYSTEM_API } from '../api/system';
import type { Device } from '../machine/device';
import { textOf } from './arguments';

export function systemBindings(device: Device): Bindings<typeof SYSTEM_API & typeof NETWORK_API, Native> {
  return {
    debug: (bytes) => void device.host.print(textOf(bytes)),
    nconn() {
      if (!device.wantsNetwork) device.host.warn('nconn: not connected, since Cartwright has no network play');
      device.wantsNetwork = true;
      return undefined;
    },
    nready: () => false,
    nindex: () => 0,
  };
}
