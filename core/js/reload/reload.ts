import type { AnyNode, ClassDeclaration, Program } from 'acorn';
import type { ReloadReport } from '../../machine/internals';
import { isConstant } from '../compile/constants';
import type { JsUnit } from '../compile/unit';
import { pathOf } from '../syntax/declarations';

/** A top-level statement, or one name of it, that gives a variable its first value. */
interface Definition {
  readonly name: string;
  readonly value: AnyNode | null | undefined;
  /** `let`, `var` or `const`; empty for an assignment, and missing for a function or class declaration. */
  readonly keyword?: string;
}

function definitionsOf(program: Program, text: string): Map<string, Definition> {
  const all = program.body.flatMap((node): Definition[] => {
    if (node.type === 'FunctionDeclaration' || node.type === 'ClassDeclaration')
      return [{ name: node.id.name, value: node }];
    if (node.type === 'VariableDeclaration') {
      return node.declarations.flatMap(({ id, init }) =>
        id.type === 'Identifier' ? [{ name: id.name, value: init, keyword: node.kind }] : [],
      );
    }
    if (node.type !== 'ExpressionStatement' || node.expression.type !== 'AssignmentExpression') return [];
    const { left, right, operator } = node.expression;
    return operator === '=' && pathOf(left)
      ? [{ name: text.slice(left.start, left.end), value: right, keyword: '' }]
      : [];
  });
  return new Map(all.map((definition) => [definition.name, definition]));
}

/**
 * The script that puts a new version of the code in the place of the running one, keeping the game's state. Old
 * closures hand their calls to the new code. Of the top level, only those definitions run that are new, or that set a
 * constant which has changed.
 */
export function reloadScript(
  before: JsUnit,
  after: JsUnit,
  idOf: (key: string) => number,
): { code: string; report: ReloadReport } {
  const textIn = (unit: JsUnit, node: AnyNode | null | undefined): string =>
    node ? unit.source.text.slice(node.start, node.end) : '';
  /** Code that keeps its line in stack traces. */
  const evaluated = (node: AnyNode, code: string): string =>
    JSON.stringify('\n'.repeat(after.source.text.slice(0, node.start).split('\n').length - 1) + code);
  const lines: string[] = [];
  const [changed, stale] = [new Set<string>(), new Set<string>()];

  const olds = new Map(before.functions.map((old) => [old.key, old]));
  for (const { key, name, node, parts } of after.functions) {
    const old = olds.get(key);
    const isChanged = old !== undefined && textIn(before, old.node) !== textIn(after, node);
    // Those that are cheap to hand over all are, so that breakpoints follow the new lines.
    if (old?.takeover === 'call' || (old?.takeover && isChanged)) {
      const { parameters, body } = parts();
      const code =
        old.takeover === 'call'
          ? `$cw.evaluate(${evaluated(node.body, `(function(${parameters})${body})`)})`
          : evaluated(node.body, `(${parameters})=>${body}`);
      lines.push(`$cw.age[${idOf(key)}]=${after.version};$cw.next[${idOf(key)}]=${code};`);
    }
    if (isChanged) (old.takeover ? changed : stale).add(name);
  }

  const earlier = definitionsOf(before.program, before.source.text);
  for (const { name, value, keyword } of definitionsOf(after.program, after.source.text).values()) {
    const old = earlier.get(name);
    const code = value ? after.codeOf(value) : 'undefined';
    if (value?.type === 'FunctionDeclaration')
      lines.push(`globalThis.${name}=$cw.evaluate(${evaluated(value, `(${code})`)});`);
    else if (old && value?.type === 'ClassDeclaration')
      lines.push(...newMethods(value as ClassDeclaration, old.value, after, changed));
    else if (!old) lines.push(keyword === undefined ? code : `${keyword && 'let'} ${name}=${code};`);
    else if (isConstant(value) && textIn(after, value) !== textIn(before, old.value)) {
      lines.push(`${name}=${code};`);
      changed.add(name);
    }
    if (!old) changed.add(name);
  }
  return { code: lines.join('\n'), report: { changed: [...changed], stale: [...stale] } };
}

/** They are taken from a class that has only them, and the same parent for `super` to find. */
function newMethods(
  node: ClassDeclaration,
  old: AnyNode | null | undefined,
  unit: JsUnit,
  changed: Set<string>,
): string[] {
  const namesOf = (members: ClassDeclaration['body']['body']): (string | undefined)[] =>
    members.map((member) => (member.type === 'MethodDefinition' ? pathOf(member.key) : undefined));
  const known = new Set(['constructor', ...(old?.type === 'ClassDeclaration' ? namesOf(old.body.body) : [])]);
  const names = namesOf(node.body.body);
  return node.body.body.flatMap((member, index) => {
    const name = names[index];
    if (name === undefined || known.has(name) || member.type !== 'MethodDefinition') return [];
    changed.add(`${node.id.name}.${name}`);
    const home = member.static ? '' : '.prototype';
    const donor = `(class ${node.superClass ? `extends ${unit.codeOf(node.superClass)}` : ''}{${unit.codeOf(member)}})${home}`;
    return [
      `Object.defineProperty(${node.id.name}${home},"${name}",Object.getOwnPropertyDescriptor(${donor},"${name}"));`,
    ];
  });
}
