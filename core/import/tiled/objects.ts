// Object layers as a table: a list of records for each layer.
import { type Fields, fromJson, type Key, type Scalar, type Value, type Vet } from '../data';
import type { Point } from '../../editing/grid';
import { LIMITS, tooMany } from '../limits';
import { fail, quoted, type Report, type Where } from '../report';
import type { TiledFiles } from './document';
import type { Layer } from './layers';
import { TiledNode } from './node';
import { FLIPPED, type Tile, Tilesets } from './tilesets';

/** From the pixels of the Tiled map to those of the cart's. */
interface Placement {
  readonly scale: Point;
  readonly shift: Point;
}

/** Dragging with the mouse leaves digits that only cost characters. */
const rounded = (value: number): number => Math.round(value * 1000) / 1000 + 0;

export class ObjectReader {
  private count = 0;
  private fieldCount = 0;

  constructor(
    private readonly files: TiledFiles,
    private readonly tilesets: Tilesets,
    private readonly placement: Placement,
    private readonly vet: Vet,
    private readonly report: Report,
  ) {}

  /** Layers of the same name share a list. */
  tableOf(layers: readonly Layer[]): Fields {
    const table = new Map<Key, Value[]>();
    for (const layer of layers) {
      const name = layer.name || 'objects';
      this.vet(name, layer.node.where);
      const records = layer.node.list('objects').map((object) => this.record(object, layer));
      table.set(name, (table.get(name) ?? []).concat(records));
    }
    return table;
  }

  private record(written: TiledNode, layer: Layer): Fields {
    const own = written.called(`${layer.node.where.part}, object ${written.text('id')}`.trimEnd());
    const { where } = own;
    if (++this.count > LIMITS.objects) fail(where, tooMany('objects'));
    const template = this.templateOf(own);
    const base = template?.child('object');
    const object = new TiledNode({ ...base?.json, ...own.json }, where);
    // A template numbers its tile by a tileset entry of its own.
    const entry = own.has('gid') ? undefined : template?.child('tileset');
    const id = object.whole('gid', 0, 0);
    const tile = (entry ? new Tilesets([entry], this.files) : this.tilesets).find(id, () => where);
    const ofTile = tile?.tileset?.tile(tile.number);

    const fields: Fields = new Map();
    const set = (key: string, value: Scalar | undefined): void => {
      if (value === undefined) return;
      this.vet(value, { ...where, part: `${where.part} (${key})` });
      fields.set(key, value);
    };
    set('id', own.has('id') ? own.whole('id') : undefined);
    set('name', object.text('name') || undefined);
    // Tiled 1.9 alone calls it "class".
    set('type', [own, base, ofTile].map((node) => node?.text('type') || node?.text('class')).find(Boolean));
    const { x, y, width, height } = this.boxOf(object, tile, layer.offset);
    set('x', x);
    set('y', y);
    set('width', width || undefined);
    set('height', height || undefined);
    set('rotation', rounded(object.number('rotation', 0)) || undefined);
    set('tile', tile?.number);
    set('flip_x', (id & FLIPPED.across) !== 0 || undefined);
    set('flip_y', (id & FLIPPED.down) !== 0 || undefined);
    set('visible', object.flag('visible', true) && undefined);
    set(
      'shape',
      ['point', 'ellipse', 'capsule'].find((shape) => object.flag(shape)),
    );
    set('text', object.child('text')?.text('text'));
    for (const shape of ['polygon', 'polyline'].filter((each) => object.has(each))) {
      set('shape', shape);
      fields.set('points', this.pointsOf(object.list(shape), where));
    }

    for (const [name, value] of this.propertiesOf([ofTile, base, own], where)) {
      if (fields.has(name))
        this.report.warn(where, `its property ${name} takes the place of Tiled's own`, `own ${name}`);
      fields.set(name, value);
    }
    return fields;
  }

  private templateOf(object: TiledNode): TiledNode | undefined {
    if (!object.has('template')) return undefined;
    return (
      this.files.open(object, 'template') ??
      fail(object.where, `its template ${quoted(object.text('template'))} is missing`)
    );
  }

  /** With its top left corner as its place, as `spr` wants it. Tiled holds a tile object by its lower left, or as told. */
  private boxOf(
    object: TiledNode,
    tile: Tile | undefined,
    offset: Point,
  ): Record<'x' | 'y' | 'width' | 'height', number> {
    const { scale, shift } = this.placement;
    const [width, height] = [object.number('width', 0), object.number('height', 0)];
    const told = tile?.tileset?.details?.text('objectalignment').replace('unspecified', '');
    const anchor = tile ? told || 'bottomleft' : 'topleft';
    const across = anchor.endsWith('left') ? 0 : anchor.endsWith('right') ? width : width / 2;
    const down = anchor.startsWith('top') ? 0 : anchor.startsWith('bottom') ? height : height / 2;
    // An object turns about its anchor, and takes its corner along.
    const angle = (object.number('rotation', 0) * Math.PI) / 180;
    const x = object.number('x', 0) + offset.x - across * Math.cos(angle) + down * Math.sin(angle);
    const y = object.number('y', 0) + offset.y - across * Math.sin(angle) - down * Math.cos(angle);
    return {
      x: rounded(x * scale.x + shift.x),
      y: rounded(y * scale.y + shift.y),
      width: rounded(width * scale.x),
      height: rounded(height * scale.y),
    };
  }

  private pointsOf(points: readonly TiledNode[], where: Where): Value {
    const { scale } = this.placement;
    this.countFields(points.length, where);
    const scaled = points.map((point) => ({
      x: rounded(point.number('x') * scale.x),
      y: rounded(point.number('y') * scale.y),
    }));
    return fromJson(scaled, where, this.vet);
  }

  /** Those of a later owner take the place of an earlier one's. */
  private propertiesOf(owners: readonly (TiledNode | undefined)[], where: Where): Fields {
    const fields: Fields = new Map();
    for (const property of owners.flatMap((owner) => owner?.list('properties') ?? [])) {
      const name = property.text('name');
      const place = { ...where, part: `${where.part} (${name})` };
      this.countFields(1, where);
      this.vet(name, place);
      const value = this.valueOf(new TiledNode({ ...property.json, line: undefined }, place));
      if (value !== null) fields.set(name, value);
    }
    return fields;
  }

  private valueOf(property: TiledNode): Value {
    const { where, json } = property;
    const type = property.text('type');
    // XML has the members of a class as properties again, and JSON as a plain object.
    if (type === 'class' && typeof json.value !== 'object') return this.propertiesOf([property], where);
    if (type === 'bool') return property.flag('value');
    if (type === 'list') fail(where, 'a property that is a list cannot be imported');
    const value =
      type === 'float' ? property.number('value') : /^(int|object)$/.test(type) ? property.whole('value') : json.value;
    return fromJson(value, where, this.vet);
  }

  /** Templates repeat their contents for every object, so a small file could ask for any amount. */
  private countFields(count: number, where: Where): void {
    this.fieldCount += count;
    if (this.fieldCount > LIMITS.cells) fail(where, tooMany('cells', 'properties and points'));
  }
}
