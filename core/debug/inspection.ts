// The requests about a machine's code and variables.
import type { DebugProtocol as Dap } from '@vscode/debugprotocol';
import type { Variable } from '../machine/debuggee';
import { ramId, ramLabel } from '../machine/debugger/data-breakpoints';
import type { Channel } from '../machine/session/channel';
import type { AdapterSide, MachineSide } from '../machine/session/protocol';
import type { Client } from './client';
import { addressOf } from './memory';

export type MachineChannel = Channel<AdapterSide, MachineSide>;

export async function stackTrace(
  machine: MachineChannel,
  client: Client,
  { startFrame = 0, levels }: Dap.StackTraceArguments,
): Promise<Dap.StackTraceResponse['body']> {
  const { frames, total } = await machine.call('stack', { start: startFrame, count: levels || undefined });
  return {
    totalFrames: total,
    stackFrames: frames.map(({ id, name, place }) =>
      place ? { id, name, ...client.place(place) } : { id, name, line: 0, column: 0, presentationHint: 'subtle' },
    ),
  };
}

export async function scopes(
  machine: MachineChannel,
  { frameId }: Dap.ScopesArguments,
): Promise<Dap.ScopesResponse['body']> {
  return {
    scopes: (await machine.call('scopes', frameId)).map(({ name, kind, reference }) => ({
      name,
      presentationHint: kind === 'locals' ? 'locals' : undefined,
      variablesReference: reference,
      // Finding the coroutines means searching the heap.
      expensive: kind === 'coroutines',
    })),
  };
}

function childrenOf({ reference, itemCount }: Variable): Pick<Dap.Variable, 'variablesReference' | 'indexedVariables'> {
  return { variablesReference: reference, indexedVariables: itemCount };
}

export async function variables(
  machine: MachineChannel,
  { variablesReference: reference, filter, start, count, format }: Dap.VariablesArguments,
): Promise<Dap.VariablesResponse['body']> {
  const page = filter === 'indexed' ? { start, count } : {};
  const found = await machine.call('variables', { reference, filter, hex: format?.hex, ...page });
  const shown = filter === 'indexed' ? found : found.slice(start, count ? (start ?? 0) + count : undefined);
  return {
    variables: shown.map((variable) => ({
      ...{ name: variable.name, value: variable.value, type: variable.type, evaluateName: variable.expression },
      ...childrenOf(variable),
      presentationHint: variable.isReadOnly ? { attributes: ['readOnly'] } : undefined,
    })),
  };
}

export async function evaluate(
  machine: MachineChannel,
  { expression: text, frameId, context, format }: Dap.EvaluateArguments,
): Promise<Dap.EvaluateResponse['body']> {
  const result = await machine.call('evaluate', { text, frameId, hex: format?.hex, isCommand: context === 'repl' });
  return { result: result.value, type: result.type, ...childrenOf(result) };
}

export async function setVariable(
  machine: MachineChannel,
  { variablesReference: reference, name, value: expression }: Dap.SetVariableArguments,
): Promise<Dap.SetVariableResponse['body']> {
  const result = await machine.call('setVariable', { reference, name, expression });
  return { value: result.value, type: result.type, ...childrenOf(result) };
}

export async function dataBreakpointInfo(
  machine: MachineChannel,
  { name, variablesReference: reference, frameId, asAddress, bytes = 1 }: Dap.DataBreakpointInfoArguments,
): Promise<Dap.DataBreakpointInfoResponse['body']> {
  const accessTypes: Dap.DataBreakpointAccessType[] = ['write'];
  if (asAddress) {
    const start = addressOf(name);
    return { dataId: ramId(start, bytes), description: ramLabel(start, bytes), accessTypes, canPersist: true };
  }
  const found = await machine.call('watchable', { name, reference, frameId });
  if (found) return { dataId: found.dataId, description: found.label, accessTypes };
  return { dataId: null, description: 'Only globals, table fields and locals that functions share can be watched.' };
}

export async function breakpointLocations(
  machine: MachineChannel | undefined,
  client: Client,
  { source, line, endLine = line }: Dap.BreakpointLocationsArguments,
): Promise<Dap.BreakpointLocationsResponse['body']> {
  const lines = {
    file: client.pathOf(source) ?? '',
    first: client.fromClientLine(line),
    last: client.fromClientLine(endLine),
  };
  const places = (await machine?.call('breakpointPlaces', lines)) ?? [];
  return {
    breakpoints: places.map((place) => client.place(place)).map((at) => ({ line: at.line, column: at.column })),
  };
}
