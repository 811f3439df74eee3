/** The music editor's actions, with their keys where a console has none of its own. The first is the one shown. */
export const MUSIC_KEYS = {
  playSong: ['Ctrl+Shift+Enter'],
  playStep: ['Space'],
  playRow: ['Shift+Space'],
  loopStep: ['Ctrl+Enter'],
  follow: ['Ctrl+F'],
  previousStep: ['-'],
  nextStep: ['+', '='],
  previousPart: ['{'],
  nextPart: ['}'],
  openSound: ['F12'],
  exportWav: ['Alt+W'],
  // The rest work only in the tracker, and come before its own keys.
  semitoneDown: ['Ctrl+F1'],
  semitoneUp: ['Ctrl+F2'],
  octaveDown: ['Ctrl+F3'],
  octaveUp: ['Ctrl+F4'],
  pianoDown: [],
  pianoUp: [],
  previousSound: [],
  nextSound: [],
  pullRowsUp: [],
} satisfies Record<string, readonly string[]>;

export type MusicAction = keyof typeof MUSIC_KEYS;
export type MusicKeys = Readonly<Record<MusicAction, readonly string[]>>;
