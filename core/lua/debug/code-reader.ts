import type { Span } from '../../cart/source';
import type { Access, CodeReader, Mention } from '../../debug/code-reader';
import type { CartCode } from '../analysis/cart-code';
import { visibleAt } from '../analysis/scopes';
import type { Unit } from '../analysis/unit';
import type { FunctionNode, Identifier, Name, Node } from '../syntax/ast';
import { pathAt, walk } from '../syntax/walk';

const QUOTED_NAME = /^"([a-z_\P{ASCII}][\w\P{ASCII}]*)"$/iu;

/** Reads the part of a cart's Lua that lies in the file at `path`. */
export function luaReader({ units }: CartCode, path: string): CodeReader {
  const locate = (fileOffset: number): { unit: Unit; offset: number } | undefined =>
    units.flatMap((unit) => {
      const offset = unit.source.offsetOf(path, fileOffset);
      return offset === undefined ? [] : { unit, offset };
    })[0];

  return {
    mentions(fileOffset, end) {
      const at = locate(fileOffset);
      if (!at) return [];
      return mentionsIn(at.unit, at.offset).flatMap((mention) => {
        const { file, ...span } = at.unit.source.origin(mention);
        return file.path === path && span.end <= end ? { ...span, access: mention.access } : [];
      });
    },
    expressionAt(fileOffset) {
      const at = locate(fileOffset);
      const span = at && expressionIn(at.unit, at.offset);
      return span && at.unit.source.origin(span);
    },
    firstIndex: 1,
    keyFor,
  };
}

function keyFor(value: string): string {
  return QUOTED_NAME.exec(value)?.[1] ?? `[${value}]`;
}

/** The locals that a node declares. */
function declaredBy(node: Node): readonly Identifier[] {
  if (node.kind === 'function') return node.parameters;
  if (node.kind === 'local' || node.kind === 'genericFor') return node.names;
  return node.kind === 'numericFor' || node.kind === 'localFunction' ? [node.name] : [];
}

function mentionsIn({ syntax, scopes, source, dialect }: Unit, offset: number): Mention[] {
  // VS Code gives a stop's column one too far on, which at an `end` is past the scope of the locals.
  const stop = syntax.tokens.findLast(({ start }) => start <= offset)?.start ?? offset;
  const visible = new Set(visibleAt(scopes, stop));
  const isAround = (node: Node): node is FunctionNode =>
    node.kind === 'function' && node.body.start <= stop && stop < node.end;
  const stopped = pathAt(syntax.chunk, stop).findLast(isAround) ?? syntax.chunk;

  const variableAccess = (identifier: Identifier): Access | undefined => {
    const name = dialect.fromBytes(identifier.name);
    const local = scopes.variableOf.get(identifier);
    if (local) return visible.has(local) ? { variable: name, isGlobal: false, keys: [] } : undefined;
    const environment = scopes.environmentOf.get(identifier as Name);
    if (!environment?.declaration) return { variable: name, isGlobal: true, keys: [] };
    return visible.has(environment) ? { variable: '_ENV', isGlobal: false, keys: [name] } : undefined;
  };
  const keyOf = (node: Node): string | Access | undefined => {
    if (node.kind === 'number') return keyFor(source.text.slice(node.start, node.end));
    return node.kind === 'string' ? keyFor(`"${dialect.fromBytes(node.value)}"`) : accessOf(node);
  };
  const accessOf = (node: Node): Access | undefined => {
    if (node.kind === 'name') return variableAccess(node);
    if (node.kind !== 'member' && node.kind !== 'index') return undefined;
    const object = accessOf(node.object);
    const key = node.kind === 'member' ? dialect.fromBytes(node.key.name) : keyOf(node.key);
    return object && key ? { ...object, keys: [...object.keys, key] } : undefined;
  };

  const mentions: Mention[] = [];
  const note = ({ start, end }: Span, access: Access | undefined): unknown =>
    access && start < end && mentions.push({ start, end, access });
  walk(stopped, (node) => {
    if (node.kind === 'function' && node !== stopped) return false;
    for (const identifier of declaredBy(node)) note(identifier, variableAccess(identifier));
    return !note(node, accessOf(node));
  });
  return mentions.sort((a, b) => a.start - b.start);
}

function expressionIn({ syntax, scopes }: Unit, offset: number): Span | undefined {
  const holds = ({ start, end }: Span): boolean => start <= offset && offset < end;
  const path = pathAt(syntax.chunk, offset).filter(holds);
  const declared = path
    .flatMap(declaredBy)
    .find((identifier) => holds(identifier) && scopes.variableOf.has(identifier));
  const node = path.at(-1);
  if (declared || !node) return declared;
  const parent = path.at(-2);
  // The `?` stands for a name that is not written there.
  if (parent?.kind === 'call' && parent.style === 'print' && parent.callee === node) return undefined;
  if (node.kind !== 'name' && node.kind !== 'member' && node.kind !== 'index') return undefined;
  let hasCall = false;
  walk(node, ({ kind }) => void (hasCall ||= kind === 'call'));
  return hasCall ? undefined : node;
}
