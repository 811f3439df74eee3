// Raccoon runs a bin as the body of a function, after turning each `function name(parameters)` into an assignment of
// a wrapper that calls the real one with the text of those parameters. Cartwright runs the code as it is written.
import type { AnyNode, Program } from 'acorn';
import type { Span } from '../../cart/source';
import type { Finding } from '../../check/finding';
import { type FunctionNode, isFunction } from '../../js/syntax/declarations';
import { walk } from '../../js/syntax/parser';
import { CALLBACKS } from './bindings/guest';

/** What would go on with an assignment, or break it: more on the same line, or a bracket on the next. */
const RUNS_ON = /^(?:[ \t]*[^\s;}/]|\s*[([`])/;

/** Where sound JavaScript would not do on Raccoon what it seems to. */
export function findPitfalls(program: Program, text: string): Finding[] {
  const found = [...hiddenCallbacks(program), ...earlyCalls(program)];
  walk(program, (node) => {
    if (isFunction(node) && node.id && !node.generator) found.push(...lostInWrapper(node, node.id.name));
    if (node.type === 'FunctionDeclaration' && !node.generator && RUNS_ON.test(text.slice(node.end, node.end + 200)))
      found.push(
        pitfall({ start: node.end - 1, end: node.end }, "Raccoon needs a ';' between this function and what follows"),
      );
  });
  return found;
}

function pitfall({ start, end }: Span, message: string): Finding {
  return { start, end, severity: 'warning', code: 'console-quirk', message };
}

function hiddenCallbacks({ body }: Program): Finding[] {
  return body.flatMap((node) =>
    node.type !== 'VariableDeclaration'
      ? []
      : node.declarations.flatMap(({ id, init }) =>
          id.type === 'Identifier' && init && isFunction(init) && CALLBACKS.some((name) => name === id.name)
            ? pitfall(id, `Raccoon does not call a ${id.name} that is declared with ${node.kind}`)
            : [],
        ),
  );
}

function earlyCalls(program: Program): Finding[] {
  const declaredAt = new Map<string, number>();
  for (const node of program.body.toReversed())
    if (node.type === 'FunctionDeclaration' && !node.generator) declaredAt.set(node.id.name, node.start);
  const found: Finding[] = [];
  walk(program, (node) => {
    const callee = node.type === 'CallExpression' ? node.callee : undefined;
    if (callee?.type === 'Identifier' && callee.start < (declaredAt.get(callee.name) ?? 0))
      found.push(pitfall(callee, `on Raccoon, ${callee.name} does not exist until its declaration is reached`));
    return !isFunction(node);
  });
  return found;
}

function lostInWrapper(node: FunctionNode, name: string): Finding[] {
  const advice = `write ${name} = ${node.async ? 'async ' : ''}function (…) instead`;
  if (node.async) return [pitfall(node.id ?? node, `Raccoon cannot load a named async function; ${advice}`)];
  const found = node.params
    .filter(({ type }) => type === 'AssignmentPattern')
    .map((parameter) => pitfall(parameter, `Raccoon puts this default in place of any argument; ${advice}`));
  walk(node.body, (inner: AnyNode) => {
    if (inner.type === 'ThisExpression')
      found.push(pitfall(inner, `Raccoon does not pass 'this' to a named function; ${advice}`));
    if (inner.type === 'Identifier' && inner.name === 'arguments')
      found.push(pitfall(inner, `Raccoon passes a named function only the arguments that it lists; ${advice}`));
    return inner.type === 'ArrowFunctionExpression' || !(isFunction(inner) || inner.type === 'ClassBody');
  });
  return found;
}
