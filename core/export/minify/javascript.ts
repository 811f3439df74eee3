import { type AnyNode, type Identifier, type Token, tokTypes } from 'acorn';
import { lineEndOf } from '../../cart/text';
import { Scopes, type Variable } from '../../js/analysis/scopes';
import { Tree } from '../../js/analysis/tree';
import { isFunction } from '../../js/syntax/declarations';
import { childrenOf } from '../../js/syntax/parser';
import { type FixedMention, type Renamable, shortNames } from './short-names';

/** The words of up to three letters. No scope has the 18,000 variables that it takes to reach a longer one. */
const RESERVED = new Set(['do', 'for', 'if', 'in', 'let', 'new', 'of', 'try', 'var']);
/** A statement cannot end after the first of these, nor begin with the second. */
const GOES_ON = /^(?:[{([,;:?.]|[-+*/%&|^!<>=~?]*=|[-+*/%&|^!<>~]|=>|&&|\|\||\?\?)$/;
const CARRIES_ON = /^[)\]},;:.?]$/;
const WORD = /[\w$\\#\u0080-\uffff]/;
const FUSING = new Set(['++', '--', '//', '/*', '<!', '->']);

/** `text` must have no syntax error. What the top level declares keeps its name, as do functions and classes. */
export function minifyJavaScript(text: string): string {
  const tokens: Token[] = [];
  const tree = new Tree(text, { onToken: tokens });
  const renamed = renameLocals(tree);
  const lineEnd = lineEndOf(text);
  let [result, before] = ['', ''];
  tokens.slice(0, -1).forEach((token, index) => {
    const word = renamed.get(token.start) ?? tree.textOf(token);
    const gap = index > 0 ? text.slice(tokens[index - 1].end, token.start) : '';
    // Any other line end may stand for a semicolon. Raccoon needs one even after a function.
    if (/[\r\n\u2028\u2029]/.test(gap) && !GOES_ON.test(before) && !CARRIES_ON.test(word)) result += lineEnd;
    else if (gap && wouldFuse(tokens[index - 1], before, word)) result += ' ';
    result += before = word;
  });
  return result;
}

/** The same for two texts if they differ only in comments, layout and the names of locals. */
export function meaningOfJavaScript(text: string): string {
  const tree = new Tree(text);
  const scopes = new Scopes(tree);
  const numbers = new Map<Variable, number>();
  const describe = (node: AnyNode): unknown => {
    const variable = scopes.variableOf.get(node);
    if (variable && variable.scope !== scopes.top) {
      if (!numbers.has(variable)) numbers.set(variable, numbers.size);
      return numbers.get(variable);
    }
    if (node.type === 'Literal' || node.type === 'TemplateElement') return tree.textOf(node);
    const facts = Object.entries(node).filter(([key, value]) => typeof value !== 'object' && !LAYOUT.has(key));
    // `{x}` may have become `{x:a}`.
    if (node.type === 'Property') return [facts, node.computed || tree.textOf(node.key)];
    return [facts, childrenOf(node).length];
  };
  const isPlainKey = (node: AnyNode, parent = tree.parentOf(node)): boolean =>
    parent?.type === 'Property' && !parent.computed && !parent.shorthand && parent.key === node;
  return JSON.stringify([tree.error?.message, tree.nodes.filter((node) => !isPlainKey(node)).map(describe)]);
}

const LAYOUT = new Set(['start', 'end', 'shorthand']);

function wouldFuse({ type }: Token, left: string, right: string): boolean {
  const [last, first] = [left.slice(-1), right[0]];
  if (type === tokTypes.num && first === '.') return true;
  const takesLetters = WORD.test(last) || type === tokTypes.regexp || type === tokTypes.num;
  return (takesLetters && WORD.test(first)) || FUSING.has(last + first);
}

/** What to write in place of each mention of a local. */
function renameLocals(tree: Tree): Map<number, string> {
  const scopes = new Scopes(tree);
  // Either can reach a variable by a name that is known only as the code runs.
  if (scopes.top.variables.has('eval') || tree.nodes.some(({ type }) => type === 'WithStatement')) return new Map();
  // Their names show in `name`, and a function's may reach out of its block, on Raccoon as far as the top.
  const kept = new Set(['arguments', '__proto__']);
  for (const node of tree.nodes)
    if (node.type !== 'VariableDeclarator' && 'id' in node && node.id) kept.add(node.id.name);

  const fixed: FixedMention[] = [];
  const free: Renamable[] = [];
  for (const variable of scopes.variables) {
    const { scope, name, uses } = variable;
    if (scope === scopes.top || kept.has(name)) for (const use of uses) fixed.push(use);
    else free.push({ scope: reachOf(tree, scope.node), mentions: uses.map(({ start }) => start) });
  }
  free.sort((a, b) => a.scope.start - b.scope.start || b.scope.end - a.scope.end);
  const renamed = shortNames(free, fixed, RESERVED);
  for (const node of tree.nodes) {
    const name = node.type === 'Property' && node.shorthand && renamed.get(node.start);
    if (name && name !== (node.key as Identifier).name) renamed.set(node.start, `${tree.textOf(node.key)}:${name}`);
  }
  return renamed;
}

/** A body may not declare the name of its parameter again, even of one that it never uses. */
function reachOf(tree: Tree, scope: AnyNode): AnyNode {
  const parent = tree.parentOf(scope);
  const isBody = scope.type === 'BlockStatement' && parent && (isFunction(parent) || parent.type === 'CatchClause');
  return isBody ? parent : scope;
}
