import type { Console } from '../../consoles/console';
import type { Timeline } from '../history/timeline';
import type { Host } from '../host';
import type { Input } from '../input';
import { cuesOf, playCues } from '../input-log';
import { type Recording, writeRecording } from '../recording';
import type { SavedRecording } from './protocol';

/** An hour at 60 frames a second. */
const LONGEST = 216_000;

/** Every frame that the timeline knows of, with what else it takes to live through them again. */
export function recordingOf(
  { inputs, host, keyframes, now }: Timeline,
  seed: number,
  { buttons }: Console,
): SavedRecording {
  const bytes = writeRecording({ seed, saves: host.initialSaves, cues: cuesOf(inputs) }, buttons);
  return { bytes, wasEdited: now.era > 0 || keyframes.startOfEra(1) !== undefined };
}

/** Up to the last frame that a cue names. */
export function inputsOf({ cues }: Recording): Input[] {
  const length = cues.reduce((most, { first, last }) => Math.max(most, Number.isFinite(last) ? last : first), 0);
  const played = playCues(cues);
  return Array.from({ length: Math.min(length, LONGEST) }, () => played.next().value);
}

/** Someone else's run must neither see nor spoil this player's saved games. */
export function withSavesOf(recording: Recording, host: Host): Host {
  const saves = new Map(recording.saves);
  return {
    startTime: host.startTime,
    print: (line) => host.print(line),
    warn: (message) => host.warn(message),
    readFile: host.readFile,
    listFolder: host.listFolder,
    writeFile: (path, bytes, mode) => host.writeFile(path, bytes, mode),
    readSave: (slot) => saves.get(slot),
    writeSave: (slot, bytes) => void saves.set(slot, bytes),
  };
}
