import { FilePending } from '../../cart/files';
import { CartError, type Place } from '../../cart/problem';
import { Source } from '../../cart/source';
import type { Task } from '../../js/runtime/engine';
import type { Reply } from '../../js/runtime/quickjs';
import type { JsScript } from '../../js/script';
import type { RunResult } from '../../machine/machine';
import { TEST_FUNCTIONS } from '../api';
import type { Bench } from '../bench';
import { type Driver, notDefined, RESTARTED } from '../driver';
import { FUNCTIONS, needsFunction } from '../functions';
import type { Seen } from '../seen';
import type { CartTest } from '../suite';
import { AGAIN, GUEST_TESTING, type GuestCall, type GuestState } from './guest';

const WAITING = new Set<string>(TEST_FUNCTIONS.flatMap(([name, { waits }]) => (waits ? name : [])));

/** Runs a test as an async function, since the engine cannot keep a stack while the cart's frames run. */
export class JsDriver implements Driver {
  /** What is yet to run before the test is under way. */
  private readonly tasks: Task[];
  private isMidTask = false;
  private isWaiting = false;
  /** The call that the test has yet to await, or is awaiting. */
  private awaited: string | undefined = undefined;
  /** Of that call, or of a failure. */
  private trace = '';

  /** Throws `CartError` if the test's file does not compile. */
  constructor(
    private readonly script: JsScript,
    private readonly bench: Bench,
    private readonly test: CartTest,
  ) {
    script.answerVisitor = (message) => this.answer(JSON.parse(message) as GuestCall);
    this.tasks = [
      { code: GUEST_TESTING, name: 'testing' },
      ...(test.file ? [script.compileVisitor(Source.of(test.file))] : []),
      { call: '$cw_testBegin', args: [test.name] },
    ];
  }

  proceed(): RunResult | undefined {
    const { script, bench, tasks } = this;
    if (!this.isMidTask) {
      if (tasks.length === 0 && !script.engine.ask('$cw_has', '$cw_testState')) return void (bench.failure = RESTARTED);
      script.visit(tasks.shift() ?? this.resumption());
    }
    this.isWaiting = false;
    const interruption = script.proceed();
    this.isMidTask = interruption !== undefined;
    if (interruption?.kind === 'error') return { kind: 'error', error: this.placed(interruption.error) };
    if (interruption) return this.isWaiting ? { kind: 'waiting' } : interruption;
    return tasks.length > 0 ? this.proceed() : this.afterTask(script.engine.ask('$cw_testState') as GuestState);
  }

  places(): Place[] {
    return this.script.placesIn(this.trace);
  }

  private resumption(): Task {
    this.awaited = undefined;
    this.trace = '';
    return { call: '$cw_testResume', args: [] };
  }

  private afterTask(state: GuestState): RunResult | undefined {
    const { bench } = this;
    if (state === 'threw') {
      this.tasks.push({ call: '$cw_testThrow', args: [] });
      return this.proceed();
    }
    if (state === 'missing') bench.failure = notDefined(this.test.name);
    else if (state === 'returned' && this.awaited) bench.failure = this.notAwaited();
    else if (state === 'returned') return { kind: 'ended' };
    else if (!this.awaited) bench.failure = 'the test awaits a promise that nothing will settle';
    else if (bench.plan.length === 0) return { kind: 'busy' };
    return undefined;
  }

  /** An error without a trace is put at the start of the cart, which says less than the test's own line. */
  private placed(error: CartError): CartError {
    const { file, line } = this.script.unit.source.placeAt(0);
    const isUnknown = this.places().length === 0 && error.place.file === file && error.place.line === line;
    return isUnknown ? new CartError(this.test.place, error.reason) : error;
  }

  private notAwaited(): string {
    return `${this.awaited} needs "await" before it, in an async function`;
  }

  private answer(call: GuestCall): Reply {
    const { bench, script } = this;
    const { name, trace } = call;
    if (name === 'threw') return void (this.trace = trace);
    if (this.awaited && !bench.isGamesTurn) {
      bench.failure = this.notAwaited();
      return void script.engine.pause();
    }
    try {
      bench.attempt(() => {
        if (name === 'uncallable') throw needsFunction(...argumentsOf(call));
        FUNCTIONS[name](bench, ...argumentsOf(call));
      });
    } catch (error) {
      if (!(error instanceof FilePending)) throw error;
      this.isWaiting = true;
      script.engine.pause();
      return AGAIN;
    }
    if (bench.failure !== undefined) script.engine.pause();
    else if (WAITING.has(name)) this.awaited = name;
    else return undefined;
    return void (this.trace = trace);
  }
}

function argumentsOf({ args, values }: GuestCall): Seen[] {
  const see = (index: number): Seen => {
    const { string, number, shape, entries = [], ...rest } = values[index];
    const open = (): Map<string, Seen> => new Map(entries.map(([key, item]) => [key, see(item)]));
    const plain = number === undefined ? string : Number(number);
    return { ...rest, plain, identity: index, inside: shape === undefined ? undefined : { shape, entries: open } };
  };
  return args.map(see);
}
