import type { AnyNode } from 'acorn';
import { type FunctionNode, isFunction } from '../syntax/declarations';
import { walk } from '../syntax/parser';
import type { JsFunction } from './unit';

/** The function's arguments as code in its body can pass them on, if it can. */
function argumentsOf(node: FunctionNode): string | undefined {
  const names = node.params.map((parameter) => {
    const inner =
      parameter.type === 'AssignmentPattern'
        ? parameter.left
        : parameter.type === 'RestElement'
          ? parameter.argument
          : parameter;
    return inner.type === 'Identifier' ? `${parameter.type === 'RestElement' ? '...' : ''}${inner.name}` : undefined;
  });
  if (
    names.every((name) => name !== undefined) &&
    !mentions(node, (inner) => inner.type === 'Identifier' && inner.name === 'arguments')
  )
    return names.join();
  return node.type === 'ArrowFunctionExpression' ? undefined : '...arguments';
}

function mentions(node: FunctionNode, test: (inner: AnyNode) => boolean): boolean {
  let isFound = false;
  walk(
    node.body,
    (inner) => !(isFound ||= test(inner)) && (!isFunction(inner) || inner.type === 'ArrowFunctionExpression'),
  );
  return isFound;
}

/** A direct `eval` slows the function that it stands in, so only a debug build, which has one anyway, uses it. */
export function takeoverOf(node: FunctionNode, isAtTop: boolean, isDebug: boolean): JsFunction['takeover'] {
  if (node.generator || node.async || argumentsOf(node) === undefined) return undefined;
  const needsItsClass = mentions(
    node,
    ({ type }) => type === 'Super' || type === 'PrivateIdentifier' || type === 'MetaProperty',
  );
  if (isAtTop && !needsItsClass) return 'call';
  return isDebug ? 'eval' : undefined;
}

/** What a function begins with, to hand its calls to a newer version of itself. */
export function forwarder(node: FunctionNode, takeover: JsFunction['takeover'], id: number, version: number): string {
  if (!takeover) return '';
  const call =
    takeover === 'call'
      ? `$cw.next[${id}].call(this,${argumentsOf(node)})`
      : `eval($cw.next[${id}])(${argumentsOf(node)})`;
  return `if($cw.age[${id}]>${version})return ${call};`;
}
