import type { AnyNode, Identifier } from 'acorn';
import { isFunction } from '../syntax/declarations';
import type { Site } from './fields';
import type { JsCode } from './js-code';
import { accessOf } from './nodes';
import type { Variable } from './scopes';

export type JsSymbol =
  | { readonly kind: 'variable'; readonly node: Identifier; readonly variable: Variable }
  | { readonly kind: 'member'; readonly site: Site }
  | { readonly kind: 'label'; readonly node: Identifier; readonly uses: readonly Identifier[] };

/** The name that contains or ends at an offset. In `{x}`, that is the variable. */
export function symbolAt(code: JsCode, offset: number): JsSymbol | undefined {
  return symbolOn(code, offset) ?? symbolOn(code, offset - 1);
}

/** The name that holds the character at an offset. */
export function symbolOn(code: JsCode, offset: number): JsSymbol | undefined {
  const { tree, scopes } = code;
  const node = tree.nodeAt(offset);
  const parent = tree.parentOf(node);
  const variable = scopes.variableOf.get(node);
  if (node.type === 'Identifier') {
    if (variable) return { kind: 'variable', node, variable };
    if (parent && labelOf(parent) === node) return { kind: 'label', node, uses: usesOfLabel(code, parent) };
  }
  const site = parent && code.fields.byNode.get(parent);
  return site && site.span.start <= offset && offset < site.span.end ? { kind: 'member', site } : undefined;
}

/** Its declarations; failing those, its assignments at the top level; failing those, any that give it a new value. */
export function definitionsOf({ tree }: JsCode, { declarations, writes }: Variable): Identifier[] {
  if (declarations.length > 0) return declarations;
  const assignments = writes.filter((node) => accessOf(tree, node) === 'write');
  const atTop = assignments.filter((node) => !tree.closest(node, isFunction));
  return atTop.length > 0 ? atTop : assignments;
}

function labelOf(node: AnyNode): Identifier | undefined {
  return 'label' in node ? (node.label ?? undefined) : undefined;
}

/** The label itself comes first. */
function usesOfLabel({ tree }: JsCode, statement: AnyNode): Identifier[] {
  const name = labelOf(statement)?.name;
  const targetOf = (from: AnyNode): AnyNode | undefined =>
    tree.closest(from, (node) => node.type === 'LabeledStatement' && node.label.name === name);
  const target = targetOf(statement);
  return tree.nodes.flatMap((node) => {
    const label = labelOf(node);
    return label && label.name === name && targetOf(node) === target ? [label] : [];
  });
}
