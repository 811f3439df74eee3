import type { Place } from '../../cart/problem';
import type { Code, Location, Routine } from '../debuggee';
import { Breakpoint, type BreakpointState, type FunctionBreakpoint, type SourceBreakpoint } from './breakpoint';

/** Earlier versions of a file's code still run after a reload, in suspended calls and in the past. */
const KEPT_VERSIONS = 64;

/** Breakpoints on lines and functions, and the marks that they set in the cart's code. */
export class CodeBreakpoints {
  /** Oldest first. */
  private readonly codes: Code[] = [];
  private readonly byFile = new Map<string, Breakpoint<SourceBreakpoint>[]>();
  private functions: Breakpoint<FunctionBreakpoint>[] = [];
  private bound = new Map<Location, Breakpoint[]>();

  add(code: Code): void {
    this.codes.push(code);
    const versions = this.codes.filter((each) => firstFileOf(each) === firstFileOf(code));
    if (versions.length > KEPT_VERSIONS) this.codes.splice(this.codes.indexOf(versions[0]), 1);
    this.bind();
  }

  at(location: Location): readonly Breakpoint[] | undefined {
    return this.bound.get(location);
  }

  isOnFunction(breakpoint: Breakpoint): boolean {
    return this.functions.some((candidate) => candidate === breakpoint);
  }

  /** Replaces those of a file. One that is set as it was before keeps its id and its count of hits. */
  setInFile(file: string, specs: readonly SourceBreakpoint[]): BreakpointState[] {
    this.byFile.set(file, renew(this.byFile.get(file) ?? [], specs));
    this.bind();
    return this.statesInFile(file);
  }

  setOnFunctions(specs: readonly FunctionBreakpoint[]): BreakpointState[] {
    this.functions = renew(this.functions, specs);
    this.bind();
    return this.statesOnFunctions();
  }

  /** All of them, which may have moved or bound since new code was loaded. */
  get states(): BreakpointState[] {
    return [...[...this.byFile.keys()].flatMap((file) => this.statesInFile(file)), ...this.statesOnFunctions()];
  }

  /** Where the newest code can stop within some lines of a file. */
  placesIn(file: string, firstLine: number, lastLine: number): Place[] {
    const places = this.newestIn(file).map(({ place }) => place);
    return places.filter(({ line }) => line >= firstLine && line <= lastLine);
  }

  private statesInFile(file: string): BreakpointState[] {
    const locations = this.newestIn(file);
    const missing = locations.length > 0 ? 'There is no code from this line on.' : 'The cart has not loaded this file.';
    return (this.byFile.get(file) ?? []).map((breakpoint) =>
      breakpoint.state(onLine(locations, breakpoint.spec).at(0), missing),
    );
  }

  private statesOnFunctions(): BreakpointState[] {
    return this.functions.map((breakpoint) => {
      const entries = this.codes.flatMap((code) => entriesOf(code, breakpoint.spec.name));
      return breakpoint.state(entries.at(-1), 'The cart has no function of this name.');
    });
  }

  private newestIn(file: string): Location[] {
    return this.codes.map((code) => stopsIn(code, file)).findLast((locations) => locations.length > 0) ?? [];
  }

  private bind(): void {
    const bound = (this.bound = new Map<Location, Breakpoint[]>());
    const attach = (breakpoint: Breakpoint, locations: readonly Location[]): void =>
      locations.forEach((location) => bound.set(location, [...(bound.get(location) ?? []), breakpoint]));
    for (const code of this.codes) {
      for (const [file, breakpoints] of this.byFile) {
        const locations = breakpoints.length > 0 ? stopsIn(code, file) : [];
        for (const breakpoint of breakpoints) attach(breakpoint, onLine(locations, breakpoint.spec));
      }
      for (const breakpoint of this.functions) attach(breakpoint, entriesOf(code, breakpoint.spec.name));
      code.marks.fill(0);
      if (bound.size > 0)
        code.locations.forEach((location, index) => (code.marks[index] = Number(bound.has(location))));
    }
  }
}

function renew<Spec extends object>(before: readonly Breakpoint<Spec>[], specs: readonly Spec[]): Breakpoint<Spec>[] {
  const unused = [...before];
  return specs.map((spec) => {
    const index = unused.findIndex((old) => JSON.stringify(old.spec) === JSON.stringify(spec));
    return index < 0 ? new Breakpoint(spec) : unused.splice(index, 1)[0];
  });
}

function firstFileOf({ locations }: Code): string | undefined {
  return locations.at(0)?.place.file;
}

function stopsIn({ locations }: Code, file: string): Location[] {
  return locations.filter(({ place, kind, isHidden }) => place.file === file && kind !== 'turn' && !isHidden);
}

function firstOfEachRoutine(locations: readonly Location[]): Location[] {
  const first = new Map<Routine, Location>();
  for (const location of locations) if (!first.has(location.routine)) first.set(location.routine, location);
  return [...first.values()];
}

/**
 * On the first line that has code from the breakpoint's on: the statement that its column lies in, or else the first
 * of each function, so that a function on one line stops inside.
 */
function onLine(locations: readonly Location[], { line, column }: SourceBreakpoint): Location[] {
  const found = locations.reduce(
    (best, { place }) => (place.line >= line ? Math.min(best, place.line) : best),
    Infinity,
  );
  const candidates = locations.filter(({ place }) => place.line === found);
  if (column === undefined || found !== line) return firstOfEachRoutine(candidates);
  return [candidates.findLast(({ place }) => place.column <= column) ?? candidates[0]];
}

function entriesOf({ locations }: Code, written: string): Location[] {
  const name = written.trim().replace(':', '.');
  const isNamed = ({ routine, isHidden }: Location): boolean =>
    !isHidden && (routine.name === name || routine.name.endsWith(`.${name}`));
  return firstOfEachRoutine(locations.filter(isNamed));
}
