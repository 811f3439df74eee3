// A cart's data as the things that a person works on, one at a time: a sprite, a cell of the map, a sound.
import type { Editing } from '../editing/editing';
import { type Box, contains, type Extent, type Grid } from '../editing/grid';
import { upTo } from '../editing/score';
import type { Shelf } from '../editing/shelf';

/** Things of one kind in one bank, laid side by side on a grid and numbered across it. */
export interface Collection {
  readonly kind: 'sprite' | 'cell' | 'label' | 'other';
  readonly bank: number;
  /** Of one thing. Left out, each is a whole row. */
  readonly size?: Extent;
  gridOf(data: Uint8Array): Grid;
  nameOf(index: number, box: Box): string;
}

export interface Thing {
  readonly collection: Collection;
  readonly box: Box;
  readonly name: string;
}

const CELL = { width: 1, height: 1 };

/** The things that differ between two versions of a cart's data. */
export function changedThings(editing: Editing, before: Uint8Array, after: Uint8Array): Thing[] {
  return upTo(editing.bankCount)
    .flatMap((bank) => [...artOf(editing, bank), ...soundOf(editing, bank)])
    .flatMap((collection) => changesIn(collection, collection.gridOf(before), collection.gridOf(after)));
}

/** Whether a sprite's bytes are also cells of the map. */
export function isAlsoMap({ sharedMemory }: Editing, { collection, box }: Thing): boolean {
  const place = { x: box.x / box.width, y: box.y / box.height };
  return collection.kind === 'sprite' && sharedMemory !== undefined && contains(sharedMemory.sprites, place);
}

function changesIn(collection: Collection, before: Grid, after: Grid): Thing[] {
  const { width, height } = collection.size ?? { width: before.width, height: 1 };
  const columns = before.width / width;
  const changed = new Set<number>();
  for (let y = 0; y < before.height; y++) {
    for (let x = 0; x < before.width; x++) {
      if (before.get(x, y) !== after.get(x, y)) changed.add(Math.floor(y / height) * columns + Math.floor(x / width));
    }
  }
  return [...changed]
    .sort((a, b) => a - b)
    .map((index) => {
      const box = { x: (index % columns) * width, y: Math.floor(index / columns) * height, width, height };
      const name = collection.nameOf(index, box) + (collection.bank > 0 ? ` in bank ${collection.bank}` : '');
      return { collection, box, name };
    });
}

function artOf({ sprites, map }: Editing, bank: number): Collection[] {
  const { spriteSize, label, cartPalettes } = sprites;
  const size = { width: spriteSize, height: spriteSize };
  const art: Collection[] = [
    { kind: 'sprite', bank, size, gridOf: (data) => sprites.sheetOf(data, bank), nameOf: (index) => `sprite ${index}` },
    {
      kind: 'cell',
      bank,
      size: CELL,
      gridOf: (data) => map.gridOf(data, bank),
      nameOf: (_, { x, y }) => `map cell ${x},${y}`,
    },
    {
      kind: 'other',
      bank,
      size: CELL,
      gridOf: (data) => rowsOf([sprites.flagsOf(data, bank)]),
      nameOf: (index) => `the flags of sprite ${index}`,
    },
  ];
  if (label) {
    const { width, height } = label.gridOf(new Uint8Array(), bank);
    const name = `the ${label.name.toLowerCase()}`;
    art.push({
      kind: 'label',
      bank,
      size: { width, height },
      gridOf: (data) => label.gridOf(data, bank),
      nameOf: () => name,
    });
  }
  if (cartPalettes) {
    const { names } = cartPalettes;
    const gridOf = (data: Uint8Array): Grid => ({
      width: sprites.paletteOf(data, bank).length,
      height: names.length,
      get: (color, index) => (cartPalettes.isSet(data, bank, index) ? sprites.paletteOf(data, bank, index)[color] : 0),
      set: (color, index, rgb) =>
        cartPalettes.write(data, bank, index, sprites.paletteOf(data, bank, index).with(color, rgb)),
    });
    const nameOf: Collection['nameOf'] = (_, { x, y }) => `colour ${x}${y > 0 ? ` of palette ${y}` : ''}`;
    art.push({ kind: 'other', bank, size: CELL, gridOf, nameOf });
  }
  return art;
}

function soundOf({ sounds, music }: Editing, bank: number): Collection[] {
  const { shape } = music.score(new Uint8Array(), bank);
  const { words, stepCount, channelCount, trackCount } = shape;
  const other = (gridOf: Collection['gridOf'], nameOf: Collection['nameOf']): Collection => ({
    kind: 'other',
    bank,
    gridOf,
    nameOf,
  });
  const shelved = (shelf: Shelf): Collection =>
    other(
      (data) => rowsOf(upTo(shelf.count).map((index) => shelf.bytesOf(data, bank, index))),
      (index) => `${shelf.noun} ${index}`,
    );
  const parts = other(
    (data) => rowsOf(upTo(shape.partCount).map((part) => music.score(data, bank).part(part))),
    (index) => `${words.part} ${index + shape.firstPart}`,
  );
  const steps = upTo(trackCount).map((track) =>
    other(
      (data) => {
        const score = music.score(data, bank);
        return {
          width: channelCount + 1,
          height: stepCount,
          get: (x, y) => score.step(track, y).parts.at(x) ?? score.step(track, y).marks,
          set(x, y, value) {
            const { parts, marks } = score.step(track, y);
            score.setStep(
              track,
              y,
              x < channelCount ? { parts: parts.with(x, value), marks } : { parts, marks: value },
            );
          },
        };
      },
      (index) => `${words.step} ${index} of ${trackCount > 1 ? `track ${track}` : 'the music'}`,
    ),
  );
  // Where music is made of the sounds themselves, its parts are counted already.
  return [shelved(sounds), ...(sounds.waves ? [shelved(sounds.waves)] : []), ...(sounds.part ? [] : [parts]), ...steps];
}

function rowsOf(rows: readonly Uint8Array[]): Grid {
  return {
    width: rows[0].length,
    height: rows.length,
    get: (x, y) => rows[y][x],
    set: (x, y, value) => void (rows[y][x] = value),
  };
}
