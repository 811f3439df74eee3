import { reachable } from '../../machine/history/snapshot';
import type { ReloadReport } from '../../machine/internals';
import type { Variable } from '../analysis/scopes';
import type { Chunk } from '../compile/chunk';
import { Proto } from '../compile/proto';
import { upvaluesOf } from '../debug/bindings';
import { runAside } from '../debug/evaluator';
import type { LuaProcess } from '../debug/process';
import { Box, LuaFunction } from '../runtime/values';
import type { FunctionNode, Statement } from '../syntax/ast';
import { type Definition, definitionsOf, isConstant } from './definitions';
import { pairFunctions, textOf } from './pairing';

/**
 * Puts a new version of a text in the place of the running one, keeping the game's state. Each closure gets its
 * function's new code where it is, so it does not matter what holds it. Of the top level, only those definitions run
 * that are new, or that set a constant which has changed. Calls under way finish with the code that they began with.
 * Throws `EvaluationError` if one of those definitions fails.
 */
export function reloadChunk(process: LuaProcess, after: Chunk, before: Chunk): ReloadReport {
  const alive = after.vm.localsOfFile(after.path);
  const boxes = new Map(
    [...after.topLevelLocals].map(([name, variable]) => [variable, alive.get(name) ?? new Box(undefined)]),
  );
  const lost = new Set([...boxes.keys()].filter(({ name }) => !alive.has(name)));
  for (const [{ name, isCaptured }, box] of boxes) if (isCaptured) alive.set(name, box);

  const changed = patchClosures(process, after, boxes);
  const earlier = definitionsOf(before);
  const isWanted = ({ name, value, local }: Definition): boolean => {
    const old = earlier.get(name);
    // A local that no function used has gone with the main chunk's call, and is made again if one uses it now.
    if (!old || (local && lost.has(local) && local.isCaptured)) return true;
    if (value?.kind === 'function') return old.value?.kind !== 'function';
    return (
      value !== undefined && isConstant(value) && textOf(after, value) !== (old.value && textOf(before, old.value))
    );
  };
  const definitions = [...definitionsOf(after).values()].filter(isWanted);
  define(after, definitions, boxes);
  const { fromBytes } = after.vm.language.dialect;
  return {
    changed: [...new Set([...changed.names, ...definitions.map(({ name }) => name)])].map(fromBytes),
    stale: [...changed.stale].map(fromBytes),
  };
}

/** `stale` are changed functions that use a variable which their closures never had. */
function patchClosures(
  process: LuaProcess,
  after: Chunk,
  boxes: ReadonlyMap<Variable, Box>,
): { names: Set<string>; stale: Set<string> } {
  const pairings = new Map<Chunk, Map<FunctionNode, FunctionNode>>();
  const [names, stale] = [new Set<string>(), new Set<string>()];
  for (const closure of reachable(process, LuaFunction)) {
    const old = closure.proto;
    if (!old?.chunk.isInFile || old.chunk.path !== after.path || old.chunk.globals !== after.globals) continue;
    if (!pairings.has(old.chunk)) pairings.set(old.chunk, pairFunctions(old.chunk, after));
    const node = old === old.chunk.main ? undefined : pairings.get(old.chunk)?.get(old.node);
    if (!node) continue;

    const proto = after.protoOf(node);
    const own = new Map(upvaluesOf(closure).map(({ variable, box }) => [variable.name, box]));
    const upvalues = proto.upvalues.map((variable) => boxes.get(variable) ?? own.get(variable.name));
    if (!upvalues.every((box) => box !== undefined)) stale.add(proto.name);
    else {
      if (textOf(after, node) !== textOf(old.chunk, old.node)) names.add(proto.name);
      Object.assign(closure, { call: proto.entry, upvalues, proto });
    }
  }
  return { names, stale };
}

/** Runs definitions as the body of a function that has the top-level locals as its upvalues. */
function define(chunk: Chunk, definitions: readonly Definition[], boxes: ReadonlyMap<Variable, Box>): void {
  const { node, upvalues: environment } = chunk.main;
  const statements = definitions.flatMap(({ target, value }): Statement[] =>
    value ? [{ kind: 'assignment', start: target.start, end: value.end, targets: [target], values: [value] }] : [],
  );
  // A local that a later one of its name hides starts as nil.
  const locals = chunk.scopes.variables.filter(({ owner }) => owner === node);
  const proto = new Proto(chunk, { ...node, body: { ...node.body, statements } }, [...environment, ...locals]);
  const upvalues = [
    ...environment.map(() => new Box(chunk.globals)),
    ...locals.map((local) => boxes.get(local) ?? new Box(undefined)),
  ];
  runAside(chunk.vm, new LuaFunction(proto.entry, upvalues, proto));
}
