import { deepStrictEqual } from 'node:assert';
import { readFileSync } from 'node:fs';
import { encodeText } from '../../../core/cart/text';
import { CONSOLES } from '../../../core/consoles/registry';
import { playCues } from '../../../core/machine/input-log';
import { readRecording, writeRecording } from '../../../core/machine/recording';
import { mutateTextFile } from '../mutate';
import { accepts, once, type Target } from '../target';

const EVERY_LINE = `cartwright-input 1
seed -7
save best_1 00ff10 # a comment
1 press left, up
2-9 press player=1 right
4- mouse 3 -4 left middle
5-200/5 wheel -2
6 key KeyA Digit1
7 text "a\\"b\\u00e9 #"
`;
const WORDS = 'press mouse wheel key text save seed player= - / # "" \\u \\ud800 KeyA left'.split(' ');

const seeds = once(() => [...Array(6).fill(encodeText(EVERY_LINE)), readFileSync('examples/windfall/playthrough.txt')]);

export const recordings: Target = {
  quick: 300,

  make: (random) => ({
    name: `${random.pick(CONSOLES).id}.txt`,
    bytes: mutateTextFile(random, random.pick(seeds()), WORDS),
  }),

  run({ name, bytes }) {
    const { buttons } = CONSOLES.find(({ id }) => name.startsWith(id))!;
    const recording = readRecording(bytes, name, buttons);
    const inputs = playCues(recording.cues);
    for (let frame = 0; frame < 60; frame++) inputs.next();
    const written = writeRecording(recording, buttons);
    let again;
    accepts(() => (again = writeRecording(readRecording(written, name, buttons), buttons)));
    deepStrictEqual(again, written, 'a recording that we wrote does not read back');
  },
};
