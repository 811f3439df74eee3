import type { Point } from '../../editing/grid';
import { LIMITS, TOO_DEEP } from '../limits';
import { fail, quoted } from '../report';
import type { TiledNode } from './node';

export interface Layer {
  readonly node: TiledNode;
  readonly name: string;
  readonly type: string;
  /** In the map's pixels, with that of its groups. */
  readonly offset: Point;
  readonly isHidden: boolean;
}

/** The layers out of their groups, lowest first. One that is `wanted` by name counts as shown. */
export function layersOf(map: TiledNode, wanted: readonly string[]): Layer[] {
  const names = new Set<string>();
  type Group = Pick<Layer, 'node' | 'offset' | 'isHidden'> & { isWanted: boolean };
  const within = (group: Group, depth: number): Layer[] =>
    group.node.list('layers').flatMap((unnamed) => {
      if (depth > LIMITS.depth) fail(unnamed.where, TOO_DEEP);
      const [name, type] = [unnamed.text('name'), unnamed.text('type')];
      const node = unnamed.called(`layer ${quoted(name)}`);
      const isNamed = wanted.includes(name);
      names.add(name);
      const layer = {
        node,
        name,
        type,
        offset: { x: group.offset.x + node.number('offsetx', 0), y: group.offset.y + node.number('offsety', 0) },
        isHidden: !isNamed && (group.isHidden || !node.flag('visible', true)),
        isWanted: group.isWanted || isNamed,
      };
      return type === 'group' ? within(layer, depth + 1) : layer.isWanted ? layer : [];
    });

  const layers = within({ node: map, offset: { x: 0, y: 0 }, isHidden: false, isWanted: wanted.length === 0 }, 0);
  const unknown = wanted.find((name) => !names.has(name));
  if (unknown === undefined) return layers;
  fail({ file: map.where.file }, `there is no layer ${quoted(unknown)}, only ${[...names].map(quoted).join(', ')}`);
}
