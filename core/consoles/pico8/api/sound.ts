import type { ApiTable } from '../../api';

export const SOUND_API = {
  sfx: {
    parameters: [
      {
        name: 'n',
        doc: 'The sound, 0 to 63. -1 silences the channel, and -2 lets its sound run out of its loop.',
        role: 'sfx',
      },
      {
        name: 'channel',
        doc: '0 to 3. Left out or -1: a free one, or all of them for a negative `n`. -2 stops sound `n` wherever it plays.',
        optional: true,
      },
      { name: 'offset', doc: 'The note to start on, 0 to 31.', optional: true },
      { name: 'length', doc: 'How many notes to play; all if left out.', optional: true },
    ],
    returns: 'The channel that the sound started on, or -1 if it did not.',
    doc: 'Plays or stops a sound effect. If it takes a channel from the music, that part comes back when the sound is over.',
    example: 'sfx(0) -- on any free channel\nsfx(1,3,8,4) -- notes 8 to 11 on channel 3',
    cost: '32 cycles.',
  },
  music: {
    parameters: [
      { name: 'pattern', doc: 'The pattern to start on, 0 to 63, or -1 to stop.', role: 'music' },
      { name: 'fade', doc: 'Milliseconds to fade in over, or out when stopping.', optional: true },
      {
        name: 'channels',
        doc: 'Channels that `sfx` may not pick by itself, as a sum of 1, 2, 4 and 8.',
        optional: true,
      },
    ],
    doc: 'Starts or stops the music. Patterns follow one another until one loops back, stops or is empty.',
    example: 'music(0,500,3) -- fade in, keeping channels 0 and 1\nif (btnp(❎)) music(-1,2000)',
    cost: '32 cycles.',
  },
} as const satisfies ApiTable;
