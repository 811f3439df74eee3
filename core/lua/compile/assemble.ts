import { Cursor, Fields } from '../runtime/table';
import { Box, first, isList, listOf, LuaFunction, type Native, NO_VALUES, SUSPENDED, truthy } from '../runtime/values';
import { settle } from '../runtime/vm';
import { registerName } from './builder';
import type { Proto, Resumer } from './proto';
import { StepWriter } from './steps';

// A generated function keeps its registers in `r0`, `r1`…, its extra arguments in `extra`, its upvalues in `up`,
// and the site that it last reached in `pc`. `v` is scratch. To suspend, it breaks out of `run`.

/** What a JS frame takes beyond its registers, in words. */
const FRAME_DEPTH = 24;

export function assembleEntry(proto: Proto): Native {
  const { node, code } = proto;
  const registers = registersOf(proto);
  const count = node.parameters.length;
  const parameters = [...registers.slice(0, count), ...(node.isVararg ? ['...extra'] : [])];
  const variables = [...registers.slice(count), 'pc=0', 'up=this.upvalues'];
  if (proto.chunk.isDebug) variables.push('level=++vm.level');
  return link(proto, parameters, `let ${variables.join()},v;`, writerFor(proto).all(code.steps)) as Native;
}

export function assembleResumer(proto: Proto, site: number): Resumer {
  const variables = [...savedBy(proto).map((name, index) => `${name}=saved[${index}]`), `pc=${site}`];
  const prologue = `let ${variables.join()},v;${proto.chunk.isDebug ? 'vm.level=level;' : ''}`;
  const body = writerFor(proto).from(proto.code.steps, site);
  if (body === undefined) throw new Error(`${proto.name} has no site ${site}`);
  return link(proto, ['saved', 'up', 'result'], prologue, body) as Resumer;
}

function registersOf({ code }: Proto): string[] {
  return Array.from({ length: code.registerCount }, (_, index) => registerName(index));
}

function savedBy(proto: Proto): string[] {
  return [...registersOf(proto), ...(proto.node.isVararg ? ['extra'] : []), ...(proto.chunk.isDebug ? ['level'] : [])];
}

/** A function that calls nothing cannot deepen the stack, and skips the count. */
function depthOf({ code }: Proto): number {
  return code.makesCalls ? FRAME_DEPTH + code.registerCount : 0;
}

function writerFor(proto: Proto): StepWriter {
  const depth = depthOf(proto);
  return new StepWriter((depth ? `vm.depth-=${depth};` : '') + (proto.chunk.isDebug ? 'vm.level=level-1;' : ''));
}

function link(proto: Proto, parameters: readonly string[], prologue: string, body: string): unknown {
  const { chunk } = proto;
  const { vm, globals, marks } = chunk;
  const { numbers, numberCode, peek } = vm.language;
  // These are parameters of a function that is called once, so the JS engine treats them as constants.
  const scope = {
    ...{ vm, ops: vm.operations, numbers, peek, chunk, marks, proto, children: proto.code.children },
    ...{ globals, G: globals.fields, Table: numbers.Table, Fields, Box, LuaFunction, Cursor },
    ...{ SUSPENDED, NO_VALUES, isList, listOf, first, settle, truthy },
    ...numberCode.helpers,
  };
  const depth = depthOf(proto);
  const text = `"use strict";return(function(${parameters.join()}){
${prologue}${depth ? `vm.depth+=${depth};` : ''}
run:try{
${body}}catch(thrown){vm.caught(thrown)}
return vm.save(this,proto,up,pc,[${savedBy(proto).join()}])})`;
  const factory = new Function(...Object.keys(scope), text) as (...values: unknown[]) => unknown;
  return factory(...Object.values(scope));
}
