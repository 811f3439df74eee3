/** The sprite flags of each character: solid, one-way, ladder, ladder's top, and the two slopes. */
const FLAGS: Record<string, number[]> = { '#': [0], '-': [1], H: [2], T: [1, 2], '/': [3], '\\': [4] };

/** Lua that lays `rows` out at the top left of the map, on either console. */
export function tileMap(...rows: string[]) {
  const kinds = Object.keys(FLAGS);
  const flags = kinds.flatMap((kind, i) => FLAGS[kind].map((flag) => `fset(${i + 1},${flag},true)`));
  const cells = rows.flatMap((row, y) =>
    [...row].flatMap((kind, x) => (kind in FLAGS ? [`mset(${x},${y},${kinds.indexOf(kind) + 1})`] : [])),
  );
  return `${[...flags, ...cells].join(' ')}\n`;
}
