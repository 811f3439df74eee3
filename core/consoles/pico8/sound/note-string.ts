import { parameterValue } from '../charset';
import { type Note, NOTE_COUNT, SFX_COUNT, type SfxSettings, Waveform } from './layout';
import { OCTAVE } from './tone';

/** What the text after a `\a` control code asks for. */
interface NoteString {
  /** The sfx that it names, if it does. */
  readonly sfx: number | undefined;
  /** What to write there first; nothing if it only names an sfx. */
  readonly contents?: { readonly settings: SfxSettings; readonly notes: readonly Note[] };
}

const DEGREES = 'c d ef g a b';
const HIGHEST_PITCH = 63;
const BEEP = 'c';

/** Characters that mean nothing are skipped, as are notes past the 32nd. */
export function parseNoteString(text: string): NoteString {
  const digits = /^\d{1,2}/.exec(text)?.[0] ?? '';
  const sfx = digits ? Math.min(Number(digits), SFX_COUNT - 1) : undefined;
  if (digits && digits === text) return { sfx };
  const commands = text.slice(digits.length) || BEEP;

  const settings = { filterByte: 0, speed: 16, loopStart: 0, loopEnd: 0 };
  const style = { instrument: Waveform.organ as number, volume: 5, effect: 0, custom: false };
  const notes: Note[] = [];
  let octave = 3;
  let at = 0;
  const parameter = (): number => parameterValue(commands.charCodeAt(at++));
  while (at < commands.length) {
    const character = commands[at++];
    if (character >= 'a' && character <= 'g') {
      let degree = DEGREES.indexOf(character);
      if (commands[at] === '#' || commands[at] === '-') degree += commands[at++] === '#' ? 1 : -1;
      if (/\d/.test(commands[at] ?? '')) octave = parameter();
      notes.push({ ...style, pitch: Math.max(0, Math.min(octave * OCTAVE + degree, HIGHEST_PITCH)) });
    } else if (character === '.') notes.push({ ...style, pitch: 0, volume: 0, effect: 0 });
    else if (character === 's') settings.speed = parameter();
    else if (character === 'l') [settings.loopStart, settings.loopEnd] = [parameter(), parameter()];
    else if (character === 'v') style.volume = Math.min(parameter(), 7);
    else if (character === 'x') style.effect = parameter() & 7;
    else if (character === 'i') {
      const instrument = parameter();
      style.instrument = instrument & 7;
      style.custom = instrument > 7;
    }
  }
  return { sfx, contents: { settings, notes: notes.slice(0, NOTE_COUNT) } };
}
