import { bytesToString } from '../../../cart/text';
import { LuaError } from '../../../lua/runtime/errors';
import { fromFloat } from '../../../lua/runtime/fixed/arithmetic';
import { FixedTable } from '../../../lua/runtime/fixed/numbers';
import { type Native, NO_VALUES, type Result, truthy, type Value } from '../../../lua/runtime/values';
import type { Bindings } from '../../api';
import type { SYSTEM_API } from '../api/system';
import { fromP8scii, toP8scii } from '../charset';
import { resetDrawState } from '../graphics/draw-state';
import type { Launch } from '../machine/cart-run';
import type { Device } from '../machine/device';
import { LONGEST_LABEL, MENU_SLOTS } from '../machine/pause-menu';
import { PERSISTENT_DATA } from '../memory-map';
import { addressOf, fixed, text, whole } from './arguments';
import { extcmdBinding } from './extcmd';
import { statBinding } from './stat';

const MENUITEM_CYCLES = 32;
const STDOUT_CHANNEL = 0x805;
/** The manual's 64 KiB a second. */
const STDOUT_BYTE_CYCLES = 128;
const PCM_CHANNEL = 0x808;
const SAVED_NUMBERS = 64;
const SAVE_ID = /^[a-z0-9_-]{1,64}$/;

/** A built-in that gives no values. */
function action(act: (...args: Value[]) => unknown): Native {
  return (...args) => {
    act(...args);
    return NO_VALUES;
  };
}

export function systemBindings(device: Device, print: Native): Bindings<typeof SYSTEM_API, Native> {
  const { vm, memory, host } = device;
  const launch = (wanted: Launch): Result => device.ask({ kind: 'launch', launch: wanted });
  const end = (): Result => device.ask({ kind: 'end' });
  const time: Native = () => fromFloat(device.run.ticks / 60);
  const savedAddress = (index: Value): number | undefined =>
    whole(index) >= 0 && whole(index) < SAVED_NUMBERS ? PERSISTENT_DATA + whole(index) * 4 : undefined;

  const log = (line: string, { file, replaces }: { file?: string; replaces: boolean }): Result => {
    if (file === '@clip') device.clipboard = line;
    else if (file) device.run.shelf.log(fromP8scii(file), `${fromP8scii(line)}\n`, replaces ? 'replace' : 'append');
    else device.stdout.printLine(fromP8scii(line));
    return NO_VALUES;
  };

  return {
    load: device.awaitingFiles((file, label, parameter) => {
      const name = fromP8scii(text(file) ?? '');
      // A cart of the forum, `#name`, is looked for beside this one.
      const program = device.run.shelf.open(name.replace(/^#/, ''));
      if (!program) {
        host.warn(`load: there is no cart named ${name}`);
        return [false, 'could not load'];
      }
      const back = device.run.launch;
      const breadcrumb =
        typeof label === 'string' && label ? { label: label.slice(0, LONGEST_LABEL), back } : back.breadcrumb;
      return launch({ program, breadcrumb, parameter: text(parameter) });
    }),
    run: (parameter) => launch({ ...device.run.launch, parameter: text(parameter) }),
    stop(...args) {
      return args.length === 0 ? end() : vm.after(print.apply(this, args), end, undefined);
    },
    reset: action(() => resetDrawState(device.ram)),
    flip: () => device.ask({ kind: 'frames', count: 1 }),
    holdframe: action(() => (device.run.presentsItself = true)),
    _set_fps: action((fps) => (device.run.frameRate = whole(fps) === 60 ? 60 : 30)),
    // Buttons are read anew for every frame, whoever runs the loop.
    _update_buttons: () => NO_VALUES,
    time,
    t: time,
    stat: statBinding(device),

    printh(value, file, overwrite) {
      if (arguments.length === 0) return NO_VALUES;
      return device.withText(value, log, { file: text(file), replaces: truthy(overwrite) });
    },

    extcmd: extcmdBinding(device),

    menuitem: action((index, label, callback) => {
      device.charge(MENUITEM_CYCLES);
      const { menu } = device.run;
      const slot = index === undefined ? menu.activeSlot : whole(index) & 0xff;
      if (slot < 1 || slot > MENU_SLOTS) return;
      const kept = index === undefined ? menu.items[slot] : undefined;
      const shown = text(label)?.slice(0, LONGEST_LABEL);
      const ignored = kept?.ignored ?? (whole(index) >> 8) & 0xff;
      menu.items[slot] =
        shown === undefined ? undefined : { label: shown, callback: callback ?? kept?.callback, ignored };
    }),

    serial(channel, address, length) {
      const isSound = whole(channel) === PCM_CHANNEL;
      if (!isSound && whole(channel) !== STDOUT_CHANNEL) return 0;
      const bytes = memory.slice(addressOf(address), Math.max(0, whole(length)));
      if (isSound) device.chip.queuePcm(bytes);
      else {
        device.charge(bytes.length * STDOUT_BYTE_CYCLES);
        device.stdout.write(bytesToString(bytes));
      }
      return bytes.length << 16;
    },

    ls: device.awaitingFiles((folder) => {
      const names = device.run.shelf.list(fromP8scii(text(folder) ?? ''));
      return new FixedTable(undefined, [undefined, ...names.map(toP8scii)]);
    }),

    cartdata: device.awaitingFiles((id) => {
      const slot = text(id)?.toLowerCase() ?? '';
      if (!SAVE_ID.test(slot)) throw new LuaError('cartdata: an id is 1 to 64 of a-z, 0-9, _ and -');
      const { saveData } = device.run;
      if (saveData.slot === slot) return true;
      saveData.flush();
      return saveData.open(slot);
    }),
    dget(index) {
      const address = savedAddress(index);
      return address === undefined ? 0 : memory.read32(address);
    },
    dset: action((index, value) => {
      const address = savedAddress(index);
      if (address !== undefined) memory.write32(address, fixed(value));
    }),
  };
}
