import type { Node } from 'jsonc-parser';

export { parseJson } from '../../../cart/json';

/** An object's keys and values, in the order that they are written. */
export function entriesOf(object: Node): [string, Node][] {
  return (object.children ?? []).map(({ children = [] }) => [children[0].value as string, children[1]]);
}

/** As a JavaScript comment can hold it. */
export function quote(text: string): string {
  return JSON.stringify(text).replace(/[\u2028\u2029]/g, (mark) => `\\u${mark.charCodeAt(0).toString(16)}`);
}

/** A value of `text` on one line. Numbers keep their spelling, which may hold more digits than a float. */
export function oneLine(node: Node, text: string): string {
  if (node.type === 'object') return objectOf(entriesOf(node).map(([key, value]) => [key, oneLine(value, text)]));
  if (node.type === 'array') return `[${(node.children ?? []).map((item) => oneLine(item, text)).join(', ')}]`;
  return node.type === 'string' ? quote(node.value as string) : text.slice(node.offset, node.offset + node.length);
}

/** From values that are JSON already. */
export function objectOf(entries: readonly (readonly [string, string])[]): string {
  return `{${entries.map(([key, value]) => `${quote(key)}: ${value}`).join(', ')}}`;
}
