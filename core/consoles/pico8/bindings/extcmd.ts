import { type Native, NO_VALUES, type Result, type Value } from '../../../lua/runtime/values';
import { enlarge } from '../../../media/enlarge';
import { encodePng } from '../../../media/png';
import { fromP8scii } from '../charset';
import { displayBytes, pictureOf } from '../graphics/display';
import type { Device } from '../machine/device';
import { nearestColors } from '../palette';
import { text, whole } from './arguments';

// The console's default settings.
const SCREENSHOT_SCALE = 3;
const GIF_SCALE = 2;
const LARGEST_SCALE = 8;

function scaleOr(scale: Value, fallback: number): number {
  return whole(scale) > 0 ? Math.min(whole(scale), LARGEST_SCALE) : fallback;
}

export function extcmdBinding(device: Device): Native {
  const { recorder } = device;
  const screen = displayBytes(device.ram);

  const withinLimit = (save: () => void): void => {
    if (!recorder.hasRoom(device.uptime)) return;
    save();
    recorder.countFile();
  };
  const saveCapture = (extension: string, make: () => Uint8Array): void =>
    withinLimit(() => device.run.shelf.saveCapture(recorder.fileName, extension, make));

  /** Any other command, such as `folder` or `set_title`, does nothing. */
  function capture(command: Value, argument: Value): void {
    switch (command) {
      case 'set_filename':
        recorder.fileName = fromP8scii(text(argument) ?? '') || undefined;
        return;
      case 'label':
        return withinLimit(() => device.run.shelf.storeLabel(nearestColors(pictureOf(screen).rgba)));
      case 'screen':
        return saveCapture('.png', () => encodePng(enlarge(pictureOf(screen), scaleOr(argument, SCREENSHOT_SCALE))));
      case 'rec':
        return recorder.film.start('time');
      case 'rec_frames':
        return recorder.film.start('flips');
      case 'video':
        return saveCapture('.gif', () => recorder.film.cut(scaleOr(argument, GIF_SCALE), screen));
      case 'audio_rec':
        return recorder.startSound();
      case 'audio_end':
        if (recorder.isTaping) saveCapture('.wav', () => recorder.endSound());
    }
  }

  return device.awaitingFiles((command, argument): Result => {
    const { run } = device;
    const back = run.launch.breadcrumb?.back;
    if (command === 'reset') return device.ask({ kind: 'launch', launch: run.launch });
    if (command === 'shutdown') return device.ask({ kind: 'end' });
    if (back && (command === 'go_back' || command === 'breadcrumb'))
      return device.ask({ kind: 'launch', launch: back });
    if (command === 'pause') run.wantsMenu = true;
    else capture(command, argument);
    return NO_VALUES;
  });
}
