import type { Variable } from '../analysis/scopes';
import type { Language } from '../runtime/language';
import type { BinaryOperator, Label, Node, UnaryOperator } from '../syntax/ast';
import type { Chunk } from './chunk';
import type { Inline } from './number-code';
import { type Operand, quote } from './operand';
import type { Proto } from './proto';
import type { LiveLocal, Site } from './site';
import type { Step } from './steps';

/** A function as steps, ready to be written out. */
export interface Lowered {
  readonly steps: readonly Step[];
  readonly sites: readonly Site[];
  /** The functions written inside it. */
  readonly children: readonly Proto[];
  readonly registerCount: number;
  readonly makesCalls: boolean;
}

export type SiteFacts = Pick<Site, 'offset' | 'origins' | 'callee' | 'argumentCount' | 'isTail'>;

/** So much memory costs as much of the budget as a turn of a loop. */
const BYTES_PER_TURN = 16;

export function registerName(index: number): string {
  return `r${index}`;
}

/** The state of lowering one function: its steps so far, and its registers, which are a stack. */
export class Builder implements Lowered {
  readonly chunk: Chunk;
  readonly language: Language;
  steps: Step[] = [];
  readonly sites: Site[] = [];
  readonly children: Proto[] = [];
  registerCount = 0;
  makesCalls = false;

  /** The first free register. */
  top = 0;
  locals: LiveLocal | undefined;
  /** The operand that names each local's register. */
  readonly slots = new Map<Variable, Operand>();
  /** The label that `break` leaves. */
  loopExit = '';
  /** The code that reaches each label in sight. */
  readonly jumps = new Map<Label, { readonly code: string; readonly isBackward: boolean }>();

  private labelCount = 0;
  /** One past the highest register written since the innermost `tidily` began. */
  private highest = 0;
  /** Cycles that the steps so far have not yet taken from the budget. */
  private owed = 0;

  constructor(readonly proto: Proto) {
    this.chunk = proto.chunk;
    this.language = proto.chunk.vm.language;
  }

  emit(step: Step): void {
    this.steps.push(step);
  }

  // Registers

  push(): string {
    this.highest = Math.max(this.highest, ++this.top);
    this.registerCount = Math.max(this.registerCount, this.top);
    return registerName(this.top - 1);
  }

  /** Frees the registers from `base` up, and puts an operand into that one. */
  place(operand: Operand, base = this.top): Operand {
    this.top = base;
    const code = this.push();
    if (code !== operand.code) this.emit(`${code}=${operand.code};`);
    return { code, type: operand.type, origin: operand.origin };
  }

  /** Makes the register that holds its first value a local. */
  declare(variable: Variable, register: number, type?: Operand['type']): void {
    const name = registerName(register);
    const origin = { kind: 'local', name: variable.name } as const;
    if (variable.isCaptured) this.emit(`${name}=new Box(${name});`);
    if (variable.isCaptured && this.chunk.isInFile && this.chunk.topLevelLocals.get(variable.name) === variable) {
      this.emit(`vm.localsOfFile(chunk.path).set(${quote(variable.name)},${name});`);
    }
    // The debugger may put anything into a variable.
    const keepsType = !variable.isAssigned && !this.chunk.isDebug;
    this.slots.set(variable, {
      code: variable.isCaptured ? `${name}.value` : name,
      type: keepsType ? type : undefined,
      origin,
    });
    this.locals = { variable, register, previous: this.locals };
  }

  /** Frees the locals and registers that `lower` takes. */
  scoped(lower: () => void): void {
    const { top, locals } = this;
    lower();
    this.top = top;
    this.locals = locals;
  }

  // Control flow

  block(lower: (label: string) => void): void {
    const label = `b${this.labelCount++}`;
    this.emit({ kind: 'block', label, body: this.collect(() => lower(label)) });
  }

  when(test: string, lower: () => void): void {
    this.emit({ kind: 'if', test, body: this.collect(lower) });
  }

  loop(lower: () => void): void {
    let body: Step[] = [];
    const forget = this.tidily(() => (body = this.collect(lower)));
    this.emit({ kind: 'loop', body: [forget, ...body] });
  }

  /**
   * Gives code that clears the free registers which `lower` used. Any site may save them all, so where paths meet,
   * the JS engine would otherwise carry their stale values along, boxing numbers to do so.
   */
  tidily(lower: () => void): string {
    const outer = this.highest;
    this.highest = this.top;
    lower();
    const stale = Array.from(
      { length: Math.max(0, this.highest - this.top) },
      (_, i) => `${registerName(this.top + i)}=`,
    );
    this.highest = Math.max(outer, this.highest);
    return stale.length > 0 ? `${stale.join('')}undefined;` : '';
  }

  jump(label: string, test?: string): void {
    this.pay();
    this.emit(test === undefined ? `break ${label};` : `if(${test})break ${label};`);
  }

  private collect(lower: () => void): Step[] {
    this.pay();
    const outer = this.steps;
    const inner: Step[] = (this.steps = []);
    lower();
    this.pay();
    this.steps = outer;
    return inner;
  }

  // Cycles

  charge(instructions = 1): void {
    this.owed += instructions * (this.language.costs?.instruction ?? 0);
  }

  /** Where the budget is not in cycles, making something brings the next count of the heap nearer. */
  chargeMemory(bytes: number): void {
    if (!this.language.costs) this.owed += Math.ceil(bytes / BYTES_PER_TURN);
  }

  chargeOperator(operator: BinaryOperator | UnaryOperator): void {
    const { costs } = this.language;
    this.owed += costs?.operators[operator] ?? costs?.instruction ?? 0;
  }

  /** What the console pays to have a value in a register of its own: nothing more for a computed one. */
  chargeCopy({ isConstant, origin }: Operand): void {
    if (isConstant) this.owed += this.language.costs?.constant ?? 0;
    else if (origin?.kind === 'local') this.charge();
  }

  pay(): void {
    if (this.owed > 0) this.emit(`vm.budget-=${this.owed};`);
    this.owed = 0;
  }

  // Sites

  /** `code` is given the statement that records the site as reached. */
  site(facts: SiteFacts, code: (reach: string) => string, resume = ''): void {
    const index = this.sites.length;
    this.sites.push({ ...facts, locals: this.locals, isHidden: this.chunk.isHidden(facts.offset) });
    this.emit({ kind: 'site', index, code: code(`pc=${index}`), resume });
  }

  /** Suspends here if `test` holds. */
  checkpoint(offset: number, test: string): void {
    this.site({ offset }, (reach) => `if(${test}){${reach};break run}`);
  }

  /** Every way back to earlier code passes one of these, so no cart can keep the VM to itself. */
  checkBudget(offset: number): void {
    const cost = Math.max(this.owed, 1);
    this.owed = 0;
    this.checkpoint(offset, `(vm.budget-=${cost})<0`);
  }

  /** Sets `target` to the inline value where its tests pass, and otherwise to what `general` gives. */
  compute(target: string, inline: Inline | undefined, general: string, facts: SiteFacts, convert = ''): void {
    if (inline?.tests.length === 0) return this.emit(`${target}=${inline.value};`);
    const slow = (reach: string): string => `(${reach},${convert}(settle(${general})))`;
    this.site(
      facts,
      (reach) => `${target}=${inline ? `${inline.tests.join('&&')}?${inline.value}:` : ''}${slow(reach)};`,
      `${target}=${convert}(first(result));`,
    );
  }

  /** In a debug build, lets the debugger stop before a statement or the like. */
  stopBefore(node: Node): void {
    const stop = this.chunk.stopAt(node);
    if (stop === undefined) return;
    this.pay();
    const test = `(++vm.steps>=vm.askAt||marks[${stop}]!==0)&&vm.stopsAt(chunk,${stop},level)`;
    this.checkpoint(this.chunk.stops[stop].start, test);
  }

  /** In a debug build, lets the debugger stop on the statement that has just changed what it watches. */
  stopAfterWrite(offset: number, isCall: boolean): void {
    if (!this.chunk.isDebug || this.chunk.isHidden(offset)) return;
    this.checkpoint(offset, `vm.isWatching&&vm.stopsAfterWrite(level,${isCall})`);
  }
}
