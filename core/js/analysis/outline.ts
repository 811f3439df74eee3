import type { AnyNode } from 'acorn';
import { isDummy } from 'acorn-loose';
import type { Span } from '../../cart/source';
import type { Fold } from '../../code/folds';
import type { OutlineItem } from '../../code/outline';
import { parameterList } from '../../consoles/api-text';
import { isFunction } from '../syntax/declarations';
import type { JsCode } from './js-code';
import { accessOf, isCall, isClass, keyOf, parametersOf, valueGivenTo } from './nodes';
import { definitionsOf } from './symbols';
import type { Tree } from './tree';

/** Deeper items are listed beside their parents, since whatever shows an outline recurses on it. */
const DEEPEST = 32;

interface Draft extends OutlineItem {
  readonly children: Draft[];
  /** Listed for its own sake, rather than for the functions in it. */
  readonly isWanted: boolean;
}

/** Named functions and classes at any depth, the objects that hold them, the top level's variables, and globals. */
export function outlineOf(code: JsCode): OutlineItem[] {
  const roots: Draft[] = [];
  const open: Draft[] = [];
  const drafts = code.tree.nodes.flatMap((node) => draftFor(code, node) ?? []);
  for (const draft of drafts.sort((a, b) => a.start - b.start || b.end - a.end)) {
    while (open.length > 0 && open[open.length - 1].end < draft.end) open.pop();
    (open.at(-1)?.children ?? roots).push(draft);
    if (open.length < DEEPEST) open.push(draft);
  }
  return pruned(roots);
}

function pruned(drafts: readonly Draft[]): OutlineItem[] {
  return drafts.flatMap(({ isWanted, ...item }) => {
    const children = pruned(item.children);
    return isWanted || children.length > 0 ? [{ ...item, children }] : [];
  });
}

function draftFor(code: JsCode, node: AnyNode): Draft | undefined {
  const { tree, scopes } = code;
  const parent = tree.parentOf(node);
  const variable = scopes.variableOf.get(node);
  const key = keyOf(node);
  if (!parent || (!variable && !key) || isDummy(node) || (key && parent.type === 'ObjectPattern')) return undefined;
  const isMember = key && node.type !== 'MemberExpression';
  if (!isMember && accessOf(tree, node) === 'read') return undefined;

  const value = valueGivenTo(tree, node);
  // `a = function b() {}` is listed as `a`.
  const holder = value === parent && parent.type.endsWith('Expression') && tree.parentOf(parent);
  if (holder && ['VariableDeclarator', 'AssignmentExpression', 'Property'].includes(holder.type)) return undefined;
  const nameSpan = isMember ? key.span : node;
  const name = tree.textOf(nameSpan).replace(/\s+/g, '');
  const { start, end } = isMember ? node : value ? wholeOf(tree, parent) : node;
  const item = {
    name,
    start,
    end,
    nameSpan: { start: nameSpan.start, end: nameSpan.end },
    children: [],
    isWanted: true,
  };
  if (name === '' || nameSpan.start < start || nameSpan.end > end) return undefined;
  if (value && isClass(value)) return { ...item, kind: 'class' };
  if (value && isFunction(value))
    return { ...item, kind: key ? 'method' : 'function', detail: parameterList(parametersOf(tree, value)) };

  const isGlobal = variable?.scope === scopes.top && definitionsOf(code, variable).at(0) === node;
  const isWanted = isGlobal || node.type === 'PropertyDefinition';
  const isObject = value?.type === 'ObjectExpression' || value?.type === 'ArrayExpression';
  return isWanted || isObject ? { ...item, isWanted, kind: isObject ? 'table' : 'variable' } : undefined;
}

/** With its `const`, if it has that to itself. */
function wholeOf(tree: Tree, node: AnyNode): Span {
  const parent = tree.parentOf(node);
  return parent?.type === 'VariableDeclaration' && parent.declarations.length === 1 ? parent : node;
}

const BRACKETED =
  /^(BlockStatement|ClassBody|StaticBlock|SwitchStatement|TemplateLiteral|(Object|Array)(Expression|Pattern))$/;

export function foldsOf({ nodes }: Tree): Fold[] {
  return nodes.flatMap((node): Fold[] => {
    const start = isCall(node) ? node.callee.end : BRACKETED.test(node.type) ? node.start : Infinity;
    return start < node.end ? [{ kind: 'enclosed', start, end: node.end - 1 }] : [];
  });
}
