import type { AnyNode } from 'acorn';
import { applyEdits, type TextEdit, replace } from '../../cart/edits';
import type { Span } from '../../cart/source';
import { parseJs } from '../syntax/parser';
import { hasOwnThis } from './inference';
import { isOwn, type JsCode } from './js-code';
import { isCall } from './nodes';
import { clashOfMember, obstacleToMember, stringWith } from './rename-member';
import type { Variable } from './scopes';
import type { JsSymbol } from './symbols';

export const NAME = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;

/** Why a symbol cannot be given any other name, if there is a reason. */
export function obstacleTo(code: JsCode, symbol: JsSymbol): string | undefined {
  const { error } = code.tree;
  const reason = error
    ? `the syntax error at ${code.lineOf(error)} may hide some of its uses`
    : symbol.kind === 'variable'
      ? obstacleToVariable(code, symbol.variable)
      : symbol.kind === 'member'
        ? obstacleToMember(code, symbol.site)
        : undefined;
  return reason && `Cannot rename '${nameOf(symbol)}': ${reason}.`;
}

/** The edits that rename a symbol, or why they could change what the cart does. */
export function rename(code: JsCode, symbol: JsSymbol, written: string): TextEdit[] | string {
  const obstacle = obstacleTo(code, symbol);
  if (obstacle) return obstacle;
  const old = nameOf(symbol);
  const bare = old.startsWith('#') ? written.replace(/^#/, '') : written;
  const name = old.startsWith('#') ? `#${bare}` : bare;
  if (!NAME.test(bare)) return `'${written}' is not a name.`;
  if (symbol.kind !== 'member' && parseJs(`"use strict"; var ${name}`).error) return `'${written}' is a keyword.`;
  if (name === old) return [];

  const edits = editsFor(code, symbol, name);
  const clash =
    (symbol.kind === 'variable' ? clashOfGlobal(code, symbol.variable, name) : undefined) ??
    (symbol.kind === 'member' ? clashOfMember(code, symbol.site, name) : undefined) ??
    changeOfMeaning(code, edits);
  return clash ? `Cannot rename '${old}' to '${name}': ${clash}.` : edits;
}

function nameOf(symbol: JsSymbol): string {
  return symbol.kind === 'member' ? symbol.site.name : symbol.node.name;
}

/** `{x}` names a member and a variable at once, and is spelt out when only one of them changes. */
function editsFor({ tree, fields }: JsCode, symbol: JsSymbol, name: string): TextEdit[] {
  const isShorthand = (node: AnyNode | undefined): boolean => node?.type === 'Property' && node.shorthand;
  if (symbol.kind === 'label') return symbol.uses.map((node) => replace(node, name));
  if (symbol.kind === 'member')
    return fields
      .sameAs(symbol.site)
      .map(({ node, span }) => replace(span, isShorthand(node) ? `${name}: ${tree.textOf(span)}` : name));
  return symbol.variable.uses.map((node) => {
    const parent = tree.parentOf(node);
    const property = parent?.type === 'AssignmentPattern' && parent.left === node ? tree.parentOf(parent) : parent;
    return replace(node, isShorthand(property) ? `${node.name}: ${name}` : name);
  });
}

function obstacleToVariable(code: JsCode, variable: Variable): string | undefined {
  const { tree, scopes, console } = code;
  const { name, scope, kind } = variable;
  const isTop = scope === scopes.top;
  if (isTop && code.api.get(name)?.entry.kind === 'callback') return `${console.name} calls it by that name`;
  if (kind === 'global' && (code.isGiven(name) || name === 'arguments')) return 'it is built in';
  if (!isOwn(variable)) return 'the cart never gives it a value';

  const within = tree.nodes.find(
    (node) => node.type === 'WithStatement' && variable.uses.some((use) => holds(node.body, use)),
  );
  if (within) return `within the 'with' at ${code.lineOf(within)}, it may be a member`;
  const evaluator = tree.nodes.find((node) => {
    const callee = isCall(node) && code.untouchedGlobal(node.callee);
    return (callee === 'eval' && (isTop || holds(scope.node, node))) || (callee === 'Function' && isTop);
  });
  if (evaluator) return `the code that is made from text at ${code.lineOf(evaluator)} may use it`;

  const isMember = isTop && kind !== 'let' && kind !== 'const' && kind !== 'class';
  const mention =
    isMember && usesGlobalObject(code) && (code.fields.byName.get(name)?.[0].span ?? stringWith(code, name));
  return mention ? `${code.lineOf(mention)} may reach it as a member of the global object` : undefined;
}

export function usesGlobalObject({ tree, scopes }: JsCode): boolean {
  const isOutermostThis = (node: AnyNode): boolean => node.type === 'ThisExpression' && !tree.closest(node, hasOwnThis);
  return scopes.top.variables.has('globalThis') || tree.nodes.some(isOutermostThis);
}

function clashOfGlobal(code: JsCode, { scope }: Variable, name: string): string | undefined {
  if (scope !== code.scopes.top) return undefined;
  if (code.api.get(name)?.entry.kind === 'callback') return `${code.console.name} would call it`;
  return code.isGiven(name) ? 'it would take the place of the built-in' : undefined;
}

/** Reads the edited code anew: the names must fall into the same variables as before. */
function changeOfMeaning(code: JsCode, edits: readonly TextEdit[]): string | undefined {
  const after = code.withText(applyEdits(code.tree.text, edits));
  if (after.tree.error) return `the code would have an error: ${after.tree.error.message}`;
  const namesIn = ({ tree, scopes }: JsCode): { node: AnyNode; variable: Variable }[] =>
    tree.nodes.flatMap((node) => {
      const variable = scopes.variableOf.get(node);
      return variable ? [{ node, variable }] : [];
    });
  const now = namesIn(after);
  const partners = new Map<Variable, Variable>();
  for (const [index, { node, variable }] of namesIn(code).entries()) {
    const next = now[index].variable;
    if ((partners.get(variable) ?? next) !== next || (partners.get(next) ?? variable) !== variable)
      return `at ${code.lineOf(node)} it would be mixed up with another variable of that name`;
    partners.set(variable, next).set(next, variable);
  }
  return undefined;
}

function holds(outer: Span, { start, end }: Span): boolean {
  return outer.start <= start && end <= outer.end;
}
