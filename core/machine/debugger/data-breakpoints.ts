import { sameBytes } from '../../cart/bytes';
import type { Watchable } from '../debuggee';
import { Breakpoint, type BreakpointState, type DataBreakpoint } from './breakpoint';

const RAM_ID = /^ram:(\d+):(\d+)$/;

/** It means the same in any run, so an editor may keep it. */
export function ramId(start: number, count: number): string {
  return `ram:${start}:${count}`;
}

export function ramLabel(start: number, count: number): string {
  const hex = (address: number): string => `0x${address.toString(16).padStart(4, '0')}`;
  return count === 1 ? `RAM ${hex(start)}` : `RAM ${hex(start)}..${hex(start + count - 1)}`;
}

/** Tells when something is no longer as it last saw it. */
interface Sentry {
  readonly label: string;
  /** Only a built-in can write to RAM. */
  readonly needsCall: boolean;
  hasChanged(): boolean;
}

function variableSentry(variable: Watchable): Sentry {
  let seen: unknown;
  return { label: variable.label, needsCall: false, hasChanged: () => !Object.is(seen, (seen = variable.read())) };
}

function ramSentry(ram: Uint8Array, start: number, count: number): Sentry {
  const live = ram.subarray(start, start + count);
  const seen = live.slice();
  const hasChanged = (): boolean => !sameBytes(live, seen) && (seen.set(live), true);
  return { label: ramLabel(start, count), needsCall: true, hasChanged };
}

interface DataHit {
  readonly breakpoint: Breakpoint;
  readonly label: string;
}

/** Breakpoints on variables and on ranges of RAM. They fire when the value changes. */
export class DataBreakpoints {
  private readonly variables: Watchable[] = [];
  private active: { readonly breakpoint: Breakpoint; readonly sentry: Sentry }[] = [];

  constructor(private readonly ram: Uint8Array) {}

  get isEmpty(): boolean {
    return this.active.length === 0;
  }

  idOf(variable: Watchable): string {
    return `variable:${this.variables.push(variable) - 1}`;
  }

  set(specs: readonly DataBreakpoint[]): BreakpointState[] {
    const all = specs.map((spec) => ({ breakpoint: new Breakpoint(spec), sentry: this.sentryFor(spec.dataId) }));
    this.active = all.flatMap(({ breakpoint, sentry }) => (sentry ? [{ breakpoint, sentry }] : []));
    this.overlook();
    return all.map(({ breakpoint, sentry }) => breakpoint.state(sentry && {}, 'There is no such variable or memory.'));
  }

  /** Takes what has changed so far as seen. */
  overlook(): void {
    for (const { sentry } of this.active) sentry.hasChanged();
  }

  hits(isCall: boolean): DataHit[] | undefined {
    let hits: DataHit[] | undefined;
    for (const { breakpoint, sentry } of this.active) {
      if ((isCall || !sentry.needsCall) && sentry.hasChanged()) (hits ??= []).push({ breakpoint, label: sentry.label });
    }
    return hits;
  }

  private sentryFor(dataId: string): Sentry | undefined {
    const [start, count] = RAM_ID.exec(dataId)?.slice(1).map(Number) ?? [];
    if (count > 0 && start + count <= this.ram.length) return ramSentry(this.ram, start, count);
    const variable = this.variables[Number(/^variable:(\d+)$/.exec(dataId)?.[1])] as Watchable | undefined;
    return variable && variableSentry(variable);
  }
}
