import { blank, game, type Kind } from './music-support';

function withSounds(opened: ReturnType<typeof blank>) {
  const { data, editing } = opened;
  const { sounds } = editing;
  const sound = (index: number, bank = 0) => sounds.sound(data, bank, index);
  const lane = (index: number, label: string, bank = 0) =>
    sound(index, bank).lanes.find((each) => each.label === label)!;
  const setting = (index: number, label: string, bank = 0) =>
    [...sound(index, bank).settings.flat(), ...sound(index, bank).lanes.flatMap(({ settings = [] }) => settings)].find(
      (each) => each.label === label,
    )!;
  return { data, editing, sounds, sound, lane, setting };
}

export const noSounds = (kind: Kind) => withSounds(blank(kind));
export const gameSounds = (kind: Kind) => withSounds(game(kind));
