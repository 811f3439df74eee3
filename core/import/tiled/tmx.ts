// Puts Tiled's XML files into the shape of its JSON ones, so that one reader serves both.
import { SourceFile } from '../../cart/source';
import { childOf, childrenOf, readXml, type XmlElement } from '../files/xml';
import { LIMITS, TOO_DEEP } from '../limits';
import { fail } from '../report';
import type { Json } from './node';

const LAYER_TYPES = new Map([
  ['layer', 'tilelayer'],
  ['objectgroup', 'objectgroup'],
  ['imagelayer', 'imagelayer'],
  ['group', 'group'],
]);

/** A map, a tileset or a template. */
export function readTmx(text: string, path: string): Json {
  const file = new SourceFile(path, text);
  const plain = (element: XmlElement, depth = 0): Json => {
    const { line } = file.placeAt(element.start);
    if (depth > LIMITS.depth) fail({ file: path, line }, TOO_DEEP);
    const properties = childrenOf(childOf(element, 'properties')).map((each) => {
      const members = plain(each, depth + 1);
      // A text of several lines is the element's content.
      return { value: each.text, ...members };
    });
    return { ...element.attributes, line, properties };
  };
  const tileset = (element: XmlElement): Json => ({
    ...plain(element),
    tiles: childrenOf(element, 'tile').map((tile) => plain(tile)),
  });
  const object = (element: XmlElement): Json => ({
    ...plain(element),
    ...Object.fromEntries(childrenOf(element).flatMap((shape) => shapeOf(shape))),
  });
  const layers = (parent: XmlElement, depth: number): Json[] =>
    childrenOf(parent).flatMap((element) => {
      const [type, data] = [LAYER_TYPES.get(element.name), childOf(element, 'data')];
      if (!type) return [];
      return {
        ...plain(element, depth),
        ...(data && { ...data.attributes, ...tilesOf(data) }),
        type,
        layers: layers(element, depth + 1),
        objects: childrenOf(element, 'object').map(object),
      };
    });

  const root = readXml(text, { file: path });
  const [tilesets, only] = [childrenOf(root, 'tileset').map(tileset), childOf(root, 'object')];
  if (root.name === 'template') return { type: root.name, tileset: tilesets.at(0), object: only && object(only) };
  return { ...tileset(root), type: root.name, tilesets, layers: layers(root, 0) };
}

function tilesOf(data: XmlElement): Json {
  const { encoding } = data.attributes;
  const content = (element: XmlElement): unknown =>
    encoding ? element.text : childrenOf(element, 'tile').map(({ attributes }) => attributes.gid ?? 0);
  const chunks = childrenOf(data, 'chunk').map((chunk) => ({ ...chunk.attributes, data: content(chunk) }));
  return chunks.length > 0 ? { chunks } : { data: content(data) };
}

function shapeOf({ name, attributes, text }: XmlElement): [string, unknown][] {
  if (name === 'ellipse' || name === 'point' || name === 'capsule') return [[name, true]];
  if (name === 'text') return [[name, { text }]];
  if (name !== 'polygon' && name !== 'polyline') return [];
  const points = (attributes.points ?? '').match(/\S+/g) ?? [];
  return [[name, points.map((point) => point.split(',')).map(([x, y]) => ({ x, y }))]];
}
