import type { Program } from '../../cart/cart';
import { EvaluationError, type Scope, type Variable, type VariableQuery } from '../debuggee';
import type { Snapshot } from '../history/snapshot';
import type { Timeline } from '../history/timeline';
import type { ReloadOptions, ReloadReport } from '../internals';

/** No debuggee has this many references. */
const CONSOLE_REFERENCE = 2 ** 30;

export const NO_DRAW_CALLBACK = 'The cart has no drawing callback.';

/** Looks into the machine and changes it, in ways that keep its history true. */
export class Workbench {
  constructor(
    private readonly timeline: Timeline,
    private readonly afterEdit: () => void,
  ) {}

  scopes(frameId: number): Scope[] {
    return [
      ...this.timeline.machine.debuggee.scopes(frameId),
      { name: 'Console', kind: 'console', reference: CONSOLE_REFERENCE },
    ];
  }

  variables(reference: number, query?: VariableQuery): Variable[] {
    const { machine } = this.timeline;
    if (reference < CONSOLE_REFERENCE) return machine.debuggee.variables(reference, query);
    const facts = machine.internals.describe();
    const isTop = reference === CONSOLE_REFERENCE;
    return (isTop ? facts : (facts.at(reference - CONSOLE_REFERENCE - 1)?.parts ?? [])).map(
      ({ name, value, parts }, index) => ({
        ...{ name, value, type: '', isReadOnly: true },
        reference: isTop && parts ? CONSOLE_REFERENCE + 1 + index : 0,
      }),
    );
  }

  /** For a watch or a hover: whatever the expression does is undone. Throws `EvaluationError`. */
  inspect(text: string, frameId?: number, hex?: boolean): Variable {
    return this.harmlessly(text, () => this.timeline.machine.debuggee.evaluate(text, frameId, hex));
  }

  /** For the Debug Console: what it does stays, unless it fails. Throws `EvaluationError`. */
  execute(text: string, frameId?: number, hex?: boolean): Variable {
    const { debuggee } = this.timeline.machine;
    const evaluate = (): Variable => debuggee.evaluate(text, frameId, hex);
    return debuggee.mayHaveEffects(text) ? this.edit(evaluate) : evaluate();
  }

  setVariable(reference: number, name: string, expression: string): Variable {
    if (reference >= CONSOLE_REFERENCE)
      throw new EvaluationError("The console's state is changed with its functions, or in RAM.");
    return this.edit(() => this.timeline.machine.debuggee.setVariable(reference, name, expression));
  }

  /** Gives how many of the bytes lie within RAM. */
  writeMemory(start: number, bytes: Uint8Array): number {
    const { ram } = this.timeline.machine;
    const fitting = bytes.subarray(0, start < 0 ? 0 : Math.max(0, ram.length - start));
    if (fitting.length > 0) this.edit(() => ram.set(fitting, start));
    return fitting.length;
  }

  /** Throws `CartError` or `EvaluationError`, and then the old code runs on. */
  reload(program: Program, options: ReloadOptions): ReloadReport {
    const { timeline } = this;
    return this.edit(() => {
      if (options.code) timeline.codeChanged();
      return timeline.machine.internals.reload(program, options);
    });
  }

  /** The picture that the cart's drawing callback would paint now. The game does not move. Throws `EvaluationError`. */
  redraw(rgba: Uint8Array | Uint8ClampedArray): void {
    this.undoing(() => this.paint(rgba));
  }

  /** As `redraw`, but from the state that an earlier call at this moment gave, if any. */
  drawOn(from: Snapshot | undefined, rgba: Uint8Array): Snapshot {
    return this.undoing(() => {
      from?.restore();
      this.paint(rgba);
      return this.timeline.bookmark().snapshot;
    });
  }

  /** Runs a job that evaluates `text`, and leaves no trace of it. */
  harmlessly<T>(text: string, job: () => T): T {
    return this.timeline.machine.debuggee.mayHaveEffects(text) ? this.undoing(job) : job();
  }

  private paint(rgba: Uint8Array | Uint8ClampedArray): void {
    const { machine } = this.timeline;
    const { drawCallback } = machine.internals;
    if (machine.debuggee.evaluate(drawCallback).type !== 'function') throw new EvaluationError(NO_DRAW_CALLBACK);
    machine.debuggee.evaluate(`${drawCallback}()`);
    machine.render(rgba, 'current');
  }

  private undoing<T>(job: () => T): T {
    const { timeline } = this;
    const { snapshot } = timeline.bookmark();
    timeline.host.isMuted = true;
    try {
      return job();
    } finally {
      timeline.host.isMuted = timeline.isAside;
      // The moment is the same, so the debuggee's frames and references still hold.
      snapshot.restore();
    }
  }

  private edit<T>(job: () => T): T {
    const { timeline } = this;
    const { snapshot } = timeline.bookmark();
    try {
      const outcome = timeline.host.unrecorded(job);
      timeline.edited();
      this.afterEdit();
      return outcome;
    } catch (error) {
      snapshot.restore();
      throw error;
    }
  }
}
