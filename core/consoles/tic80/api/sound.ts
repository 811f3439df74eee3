import type { ApiTable } from '../../api';

export const SOUND_API = {
  sfx: {
    parameters: [
      { name: 'id', doc: 'The sound, 0 to 63, or -1 to silence the channel.', role: 'sfx' },
      {
        name: 'note',
        doc: 'An integer from 0 to 95, in semitones, or a name from `"C-1"` to `"B-8"`, such as `"F#4"`. 57 and `"A-5"` are 440 Hz. Left out or nil: the note saved with the sound.',
        optional: true,
      },
      { name: 'duration', doc: 'Frames until it stops. Left out or -1: never.', optional: true },
      { name: 'channel', doc: '0 to 3; 0 if left out.', optional: true },
      {
        name: 'volume',
        doc: '0 to 15; 15 if left out. Cartwright also takes `{left, right}`, which the console accepts but plays at volume 3.',
        optional: true,
      },
      {
        name: 'speed',
        doc: '-4 to 3: how fast the envelopes run, where 0 is a step a frame. Left out: the speed saved with the sound.',
        optional: true,
      },
    ],
    doc: 'Plays a sound effect from the next frame on, in place of the one on that channel. The music there is not heard while the effect is.',
    example:
      'function TIC()\n  if btnp(4) then sfx(0,"E-5",20) end\n  if btnp(5) then sfx(0,36,30,1,8) end -- softly, on channel 1\nend',
  },
  music: {
    parameters: [
      { name: 'track', doc: '0 to 7. Left out or -1: the music stops.', optional: true, role: 'music' },
      { name: 'frame', doc: 'The frame of the track to start on, 0 to 15.', optional: true },
      { name: 'row', doc: 'The row of that frame to start on, 0 to 63.', optional: true },
      { name: 'loop', doc: 'Whether to start again at the end; true if left out.', optional: true },
      {
        name: 'sustain',
        doc: 'Whether notes and commands carry over into the next frame; false if left out.',
        optional: true,
      },
      { name: 'tempo', doc: "Replaces the track's tempo, unless it is -1.", optional: true },
      {
        name: 'speed',
        doc: "Replaces the track's speed, unless it is -1. A row lasts `150*speed/tempo` sixtieths of a second.",
        optional: true,
      },
    ],
    doc: 'Starts or stops the music. A track ends at its first empty frame. The bytes from 0x13ffc on tell its track, frame and row.',
    example:
      'function BOOT() music(0) end\nfunction TIC()\n  if btnp(4) then music(1,0,0,false) end -- once through\n  if btnp(5) then music() end\nend',
  },
} as const satisfies ApiTable;
