import { CartError } from '../../cart/problem';
import { Source, SourceFile } from '../../cart/source';
import { EvaluationError } from '../../machine/debuggee';
import { Chunk } from '../compile/chunk';
import { reportFault } from '../runtime/report';
import type { LuaFrame } from '../runtime/thread';
import { Box, LuaFunction, NO_VALUES, type Value } from '../runtime/values';
import type { Vm } from '../runtime/vm';
import type { FunctionNode, Return } from '../syntax/ast';
import { parse } from '../syntax/parser';
import { walk } from '../syntax/walk';
import { type Binding, extraArgumentsOf, fileLocal, localsOf, upvaluesOf } from './bindings';
import type { LuaProcess } from './process';

/** Two seconds of PICO-8's time, and in other consoles about as many turns of a loop as a second allows. */
const BUDGET = 2 ** 24;
const CACHE_SIZE = 256;
const NOWHERE = { file: '', line: 1, column: 1 };

interface Reading {
  /** The text as the body of a function. */
  readonly body: string;
  readonly names: ReadonlySet<string>;
  readonly mayHaveEffects: boolean;
  readonly error?: string;
}

/** Runs a function beside the suspended cart, unseen by the debugger and free of charge. Throws `EvaluationError`. */
export function runAside(vm: Vm, callee: LuaFunction, args: readonly Value[] = NO_VALUES): readonly Value[] {
  const { budget, steps, level, thread, root, observer } = vm;
  const own = vm.newThread(callee);
  Object.assign(vm, { budget: BUDGET, observer: undefined });
  try {
    const result = vm.run(own, args);
    if (typeof result !== 'string') return result;
    if (result === 'error')
      throw new EvaluationError(reportFault(own, vm.language, NOWHERE).reason.replace(/^:\d+: /, ''));
    throw new EvaluationError(
      result === 'budget' ? 'Timed out: it ran for too long.' : 'It cannot wait for a frame or a file here.',
    );
  } finally {
    Object.assign(vm, { budget, steps, level, thread, root, observer });
  }
}

/** Runs the user's Lua as if it were written where a call is suspended. */
export class Evaluator {
  // A breakpoint's condition comes again and again.
  private readonly readings = new Map<string, Reading>();
  private readonly chunks = new Map<string, Chunk>();

  constructor(private readonly process: LuaProcess) {}

  mayHaveEffects(text: string): boolean {
    return this.read(text).mayHaveEffects;
  }

  evaluate(text: string, frame: LuaFrame | undefined): readonly Value[] {
    const { body, names, error } = this.read(text);
    if (error) throw new EvaluationError(error);
    const found = [...new Set([...names, '_ENV'])].flatMap((name) => this.bindingOf(name, frame) ?? []);
    const bindings = new Map(found.map((binding) => [binding.variable.name, binding]));
    const chunk = this.compile(`local ${['__none', ...bindings.keys()].join()} return function(...) ${body}\nend`);
    const proto = chunk.protoOf((chunk.main.node.body.statements[1] as Return).values[0] as FunctionNode);
    const used = proto.upvalues.map(({ name }) => bindings.get(name));
    const boxes = proto.upvalues.map(
      ({ name }, i) => used[i]?.box ?? new Box(name === '_ENV' && !used[i] ? chunk.globals : used[i]?.value),
    );
    const results = runAside(
      this.process.vm,
      new LuaFunction(proto.entry, boxes, proto),
      frame && extraArgumentsOf(frame),
    );
    used.forEach((binding, index) => binding && (binding.value = boxes[index].value));
    return results;
  }

  /** The frame's own variable, or else a local at the top of its file that it happens not to use. */
  bindingOf(name: string, frame: LuaFrame | undefined): Binding | undefined {
    const own = frame && [...upvaluesOf(frame), ...localsOf(frame)].findLast(({ variable }) => variable.name === name);
    return (
      own ??
      fileLocal(
        frame?.isInFile ? frame.proto.chunk : this.process.chunk,
        name,
        frame?.isInFile ? frame.site.offset : undefined,
      )
    );
  }

  private read(text: string): Reading {
    const known = this.readings.get(text);
    if (known) return known;
    const { dialect } = this.process.vm.language;
    const asExpression = parse(`return ${text}`, dialect);
    const isExpression = asExpression.errors.length === 0;
    const asStatements = isExpression ? asExpression : parse(text, dialect);
    // The reading that got further is the one that was meant.
    const meansExpression =
      isExpression || (asStatements.errors.at(0)?.start ?? Infinity) + 'return '.length <= asExpression.errors[0].start;
    const names = new Set<string>();
    let mayHaveEffects = !isExpression;
    walk(asStatements.chunk, (node) => {
      if (node.kind === 'name') names.add(node.name);
      mayHaveEffects ||= node.kind === 'call';
    });
    const error = (meansExpression ? asExpression : asStatements).errors.at(0);
    const reading = {
      body: dialect.toBytes(isExpression ? `return ${text}` : text),
      names,
      mayHaveEffects: mayHaveEffects && !error,
    };
    return remember(this.readings, text, error ? { ...reading, error: error.message } : reading);
  }

  private compile(text: string): Chunk {
    const { vm } = this.process;
    const known = this.chunks.get(text);
    if (known?.globals === vm.globals) return known;
    try {
      return remember(this.chunks, text, new Chunk(vm, Source.of(new SourceFile('', text)), { origin: 'string' }));
    } catch (error) {
      throw error instanceof CartError ? new EvaluationError(error.reason) : error;
    }
  }
}

function remember<T>(cache: Map<string, T>, key: string, value: T): T {
  if (cache.size >= CACHE_SIZE) cache.clear();
  cache.set(key, value);
  return value;
}
