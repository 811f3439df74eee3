import type { ApiTable } from '../../api';
import { optional, required } from '../../api-parameters';

export const SOUND_API = {
  sfx: {
    parameters: [
      required('sound', '0 to 63.', 'sfx'),
      optional('channel', '0 to 3. Left out or -1: the first that is idle, or else channel 3.'),
      optional('firstNote', '0 to 31; 0 if left out.'),
      optional('length', 'How many notes to play; 32 if left out. 0 stops the channel.'),
      optional('loops', 'How many times to play them, up to 255; once if left out.'),
    ],
    doc: 'Plays a sound in place of whatever its channel was playing, music included. Silent notes keep the channel busy too, so give `length` for a short sound.',
    example: 'function update() {\n  if (btnp(4)) sfx(0, -1, 0, 6);\n  if (btnp(5)) sfx(0, 3, 0, 2, 8); // an alarm\n}',
  },
  mus: {
    parameters: [required('row', '0 to 63, or -1 to stop the music.', 'music')],
    doc: 'Plays the music from a row on. A row takes a channel for each of its sounds, from channel 0 up, and lasts as long as the slowest. Then its flags decide: on to the next row, back to the start of the loop, or stop.',
    example: 'function init() {\n  mus(0);\n}\nfunction update() {\n  if (btnp(7)) mus(-1);\n}',
  },
} as const satisfies ApiTable;
