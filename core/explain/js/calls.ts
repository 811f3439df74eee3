import type { AnyNode } from 'acorn';
import { isDummy } from 'acorn-loose';
import type { KnownCall } from '../../code/code';
import { commentAt } from '../../code/comments';
import { distinct } from '../../code/distinct';
import { type Thing, withAncestors } from '../../js/analysis/heap';
import type { JsCode } from '../../js/analysis/js-code';
import { type Call, inner, isCall, isClass, lastNameOf, parametersOf, valueGivenTo } from '../../js/analysis/nodes';
import { likelyMembers, type Standard } from '../../js/analysis/standard';
import type { Tree } from '../../js/analysis/tree';
import { type FunctionNode, isFunction } from '../../js/syntax/declarations';
import { apiSignatures, type Signature } from '../forms';
import { plainText } from '../markdown';
import { kindOf } from './constants';
import { placedArguments } from './values';

/** The innermost call whose argument list an offset is in, closed or not. */
export function callAt(tree: Tree, offset: number): { call: Call; argument: number } | undefined {
  // An unclosed call may end well before the offset.
  const last = tree.lastBefore(offset);
  const { bare } = tree;
  for (let node: AnyNode | undefined = tree.nodeAt(last); node; node = tree.parentOf(node)) {
    const isPast = (closer: string, after: number): boolean =>
      last === (node?.end ?? 0) - 1 && bare[last] === closer && last >= after;
    if (node.type === 'BlockStatement' && !isPast('}', node.body.at(-1)?.end ?? 0)) return undefined;
    if (!isCall(node)) continue;
    const open = bare.indexOf('(', node.callee.end);
    const args = node.arguments.filter((arg) => !isDummy(arg));
    if (open < 0 || open > last || open >= node.end || isPast(')', args.at(-1)?.end ?? 0)) continue;
    let [argument, from] = [0, open];
    for (const { start, end } of [...args, { start: offset, end: offset }]) {
      argument += bare.slice(from, Math.min(start, offset)).split(',').length - 1;
      from = end;
    }
    return { call: node, argument };
  }
  return undefined;
}

export function knownCall(code: JsCode, call: Call): KnownCall | undefined {
  const signatures = distinct(signaturesOf(code, call), (each) => JSON.stringify(each));
  if (signatures.length === 0) return undefined;
  const args = placedArguments(call).map((span) => ({
    span,
    kind: kindOf(code, span),
    name: lastNameOf(span),
    isMissing: isDummy(span),
  }));
  return { signatures, args };
}

function signaturesOf(code: JsCode, call: Call): Signature[] {
  const callee = inner(call.callee);
  const name = lastNameOf(callee) ?? (callee.type === 'Super' ? 'super' : 'function');
  const direct = code.builtInFor(callee);
  if (direct) return apiSignatures(name, direct.entry);

  const { inference, fields, tree } = code;
  const found = inference.calleesOf(call).things.flatMap((thing) => signaturesOfThing(code, name, thing));
  if (found.length > 0) return found;
  // A cart may set a global of a built-in's name, and still call the built-in.
  const shared = code.scopes.variableOf.get(callee)?.kind === 'global' && code.api.get(name);
  if (shared) return apiSignatures(name, shared.entry);
  const site = fields.byNode.get(callee);
  if (!site || !fields.isUnsure(site)) return [];
  // Of an object that is not known, any function of that name is the best guess.
  const own = (fields.byName.get(name) ?? []).flatMap(({ node }) => valueGivenTo(tree, node) ?? []).filter(isFunction);
  return own.length > 0
    ? own.map((node) => ownSignature(code, name, node))
    : likelyMembers(name).flatMap(standardSignatures);
}

function signaturesOfThing(code: JsCode, name: string, thing: Thing): Signature[] {
  const { builtIn, standard, instance } = thing.nature;
  if (builtIn) return apiSignatures(name, builtIn.entry);
  if (standard) return standardSignatures(standard);
  const routine = [...withAncestors([thing])].find(({ nature }) => nature.routine)?.nature.routine;
  return routine ? [ownSignature(code, name, routine.node)] : instance ? [{ name, parameters: [] }] : [];
}

function ownSignature({ tree, source }: JsCode, name: string, node: FunctionNode): Signature {
  const method = tree.parentOf(node);
  const owner = method?.type === 'MethodDefinition' && method.kind === 'constructor' && tree.closest(method, isClass);
  const comment =
    commentAt(source, tree.comments, node) ?? (owner ? commentAt(source, tree.comments, owner) : undefined);
  return { name, parameters: parametersOf(tree, node), doc: comment && plainText(comment) };
}

function standardSignatures({ path, parameters, doc }: Standard): Signature[] {
  return parameters ? [{ name: path, parameters, doc }] : [];
}
