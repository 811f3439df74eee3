import { census } from '../../../lua/runtime/census';
import { fromFloat } from '../../../lua/runtime/fixed/arithmetic';
import type { Native, Result, Value } from '../../../lua/runtime/values';
import type { Device } from '../machine/device';
import { KEY_BY_SCANCODE } from '../machine/scancodes';
import { whole } from './arguments';

const STAT_CYCLES = 32;
/** The cart format of 0.2.7. */
const VERSION = 43;
const MENU_BOX = 12;
const UTC_TIME = 80;
const LOCAL_TIME = 90;

function datePart(device: Device, part: number, isLocal: boolean): number {
  const { epochMs, utcOffsetMinutes } = device.host.startTime;
  const now = new Date(epochMs + (device.uptime * 1000) / 60 + (isLocal ? utcOffsetMinutes * 60_000 : 0));
  const day = [now.getUTCFullYear(), now.getUTCMonth() + 1, now.getUTCDate()];
  return [...day, now.getUTCHours(), now.getUTCMinutes(), now.getUTCSeconds()][part];
}

/** Counting the heap is slow, so a cart that asks on every frame gets a fresh answer twice a second. */
function memoryInUse(device: Device): number {
  const { run, uptime, vm } = device;
  if (!run.memoryCount || uptime - run.memoryCount.at >= 30)
    run.memoryCount = { at: uptime, bytes: census([vm.globals]) };
  return run.memoryCount.bytes / 1024;
}

/** Numbers here are plain ones. */
function devkitStat({ controls }: Device, n: number, argument: Value): Result {
  const { input, previous, typed } = controls;
  switch (n) {
    case 28:
      return input.keys.includes(KEY_BY_SCANCODE.get(whole(argument)) ?? '');
    case 30:
      return typed !== '';
    case 31:
      controls.typed = typed.slice(1);
      return typed.charAt(0);
    case 32:
      return controls.hasDevkit ? input.mouseX : 0;
    case 33:
      return controls.hasDevkit ? input.mouseY : 0;
    case 34:
      return controls.hasDevkit ? input.mouseButtons : 0;
    case 36:
      return controls.hasDevkit ? input.wheel : 0;
    case 38:
      return input.mouseX - previous.mouseX;
    case 39:
      return input.mouseY - previous.mouseY;
    default:
      return 0;
  }
}

function systemStat(device: Device, n: number, argument: Value): Result {
  const { run } = device;
  if (n >= MENU_BOX && n < MENU_BOX + 4) return run.menu.box[n - MENU_BOX];
  if (n >= UTC_TIME && n < UTC_TIME + 6) return datePart(device, n - UTC_TIME, false);
  if (n >= LOCAL_TIME && n < LOCAL_TIME + 6) return datePart(device, n - LOCAL_TIME, true);
  switch (n) {
    case 0:
    case 99:
      return memoryInUse(device);
    case 1:
      return device.cycles / device.cyclesPerFrame;
    case 2:
      return device.systemCycles / device.cyclesPerFrame;
    case 4:
      return device.clipboard;
    case 5:
      return VERSION;
    case 6:
      return run.launch.parameter ?? '';
    case 7:
    case 8:
    case 9:
      return run.frameRate;
    case 11:
      return 1;
    case 100:
      return run.launch.breadcrumb?.label;
    case 101:
      return undefined;
    case 110:
    case 120:
    case 121:
    case 122:
      return false;
    case 124:
      return '/';
    default:
      return device.chip.stat(n) ?? devkitStat(device, n, argument);
  }
}

export function statBinding(device: Device): Native {
  return (n, argument) => {
    device.charge(STAT_CYCLES);
    const fact = systemStat(device, whole(n), argument);
    return typeof fact === 'number' ? fromFloat(fact) : fact;
  };
}
