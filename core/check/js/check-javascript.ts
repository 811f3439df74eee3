import type { Span } from '../../cart/source';
import type { Faults } from '../../code/code';
import { formsOf } from '../../explain/forms';
import type { JsCode } from '../../js/analysis/js-code';
import { accessOf, isCall } from '../../js/analysis/nodes';
import type { Finding } from '../finding';
import { undefinedNames } from './undefined-names';

export function checkJavaScript(code: JsCode, globals: readonly string[]): Faults {
  const { source, tree } = code;
  const { error } = tree;
  if (!error)
    return {
      source,
      errors: [],
      findings: [
        ...undefinedNames(code, globals),
        ...unusedLocals(code),
        ...extraArguments(code),
        ...(code.platform.findPitfalls?.(tree.program, tree.text) ?? []),
      ],
    };

  // The tree is a guess, so only a name that no scope has is surely wrong, and then not where it is being typed.
  const lineOf = ({ start }: Span): number => source.placeAt(start).line;
  const typed = [lineOf(error), lineOf({ start: Math.max(tree.lastBefore(error.start), 0), end: 0 })];
  const declared = code.scopes.variables.flatMap(({ kind, name }) => (kind === 'global' ? [] : name));
  const nearby =
    tree.text
      .slice(tree.text.lastIndexOf('\n', error.start) + 1)
      .split('\n', 1)[0]
      .match(/[\w$]+/g) ?? [];
  const findings = undefinedNames(code, [...globals, ...declared, ...nearby]).filter(
    (each) => !typed.includes(lineOf(each)),
  );
  return { source, errors: [error], findings };
}

/** The top level is left alone, as its names may be for the console, or for the debugger. */
function unusedLocals({ tree, scopes }: JsCode): Finding[] {
  if (scopes.top.variables.has('eval')) return [];
  return scopes.variables.flatMap(({ name, kind, scope, uses, writes, declarations: [first] }): Finding[] => {
    if (scope === scopes.top || kind === 'parameter' || name.startsWith('_')) return [];
    // A pattern may name a part only to pass it over, and a loop's variable cannot be left out.
    const parent = tree.parentOf(first);
    const isPlain =
      parent?.type === 'VariableDeclarator'
        ? parent.init || accessOf(tree, first) === 'declare'
        : parent?.type.endsWith('Declaration');
    if (!isPlain || uses.some((node) => ['read', 'update'].includes(accessOf(tree, node)))) return [];
    const message = `'${name}' is ${writes.some((node) => node !== first) ? 'set but never read' : 'never used'}`;
    return [{ start: first.start, end: first.end, severity: 'info', code: 'unused-local', message }];
  });
}

/** Too few are no fault here: what is left out has a default, or counts as 0. */
function extraArguments(code: JsCode): Finding[] {
  return code.tree.nodes.filter(isCall).flatMap(({ callee, arguments: args }): Finding[] => {
    const builtIn = code.builtInFor(callee);
    if (!builtIn || (builtIn.entry.kind ?? 'function') !== 'function') return [];
    const most = Math.max(
      ...formsOf(builtIn.entry).map((form) => (form.at(-1)?.name.startsWith('...') ? Infinity : form.length)),
    );
    if (args.length <= most || args.some(({ type }) => type === 'SpreadElement')) return [];
    const takes = most === 0 ? 'no arguments' : `at most ${most} argument${most > 1 ? 's' : ''}`;
    const message = `${builtIn.name} takes ${takes}, but is given ${args.length}`;
    const [start, end] = [args[most].start, args[args.length - 1].end];
    return [{ start, end, severity: 'warning', code: 'argument-count', message }];
  });
}
