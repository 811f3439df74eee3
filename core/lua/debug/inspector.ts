import type { Scope, StackFrame, Variable, VariableQuery } from '../../machine/debuggee';
import { reachable } from '../../machine/history/snapshot';
import { Cursor, LuaTable } from '../runtime/table';
import { framesThrough, LuaFrame, LuaThread } from '../runtime/thread';
import { typeOf } from '../runtime/types';
import { LuaFunction, type Value } from '../runtime/values';
import { type Binding, extraArgumentsOf, localsOf, upvaluesOf } from './bindings';
import { display, previewKey } from './preview';
import { type LuaProcess, threadOf } from './process';

/** A list longer than this is shown in pages. */
const PAGE = 100;
/** Of a table's other entries, no more are shown. */
const MOST_NAMED = 2000;

/** A line of the variables view, with the place that its value is kept in, if that can be changed. */
export interface Entry {
  readonly name: string;
  readonly value: Value;
  readonly expression?: string;
  readonly home?: { readonly table: LuaTable; readonly key: Value } | Binding;
}

/** A line that only holds others. */
interface Folder {
  readonly name: string;
  readonly text: string;
  readonly list: Listing;
}

type Listing = (query: VariableQuery) => (Entry | Folder)[];

/** A view of a suspended VM. Its ids and references hold until the VM runs again. */
export class Inspector {
  readonly stack: StackFrame[] = [];
  private readonly frames = new Map<number, LuaFrame>();
  private readonly listings: Listing[] = [];

  constructor(private readonly process: LuaProcess) {
    let innerThread: LuaThread | undefined;
    for (const { thread, frame } of framesThrough(threadOf(process))) {
      if (!(frame instanceof LuaFrame) || frame.site.isHidden) continue;
      if (innerThread && thread !== innerThread) this.stack.push({ id: this.stack.length + 1, name: 'resumed by' });
      innerThread = thread;
      const id = this.stack.length + 1;
      this.frames.set(id, frame);
      this.stack.push({ id, name: this.text(frame.proto.name), place: frame.isInFile ? frame.place : undefined });
    }
  }

  frame(id: number | undefined): LuaFrame | undefined {
    return id === undefined ? undefined : this.frames.get(id);
  }

  scopes(frameId: number): Scope[] {
    const frame = this.frames.get(frameId);
    const scope = (name: string, kind: Scope['kind'], list: Listing): Scope => ({
      name,
      kind,
      reference: this.listings.push(list),
    });
    const own = frame && [
      scope('Locals', 'locals', () => this.locals(frame)),
      scope('Upvalues', 'upvalues', () => this.bound(upvaluesOf(frame))),
    ];
    return [
      ...(own ?? []),
      scope('Globals', 'globals', () => this.globals()),
      scope('Coroutines', 'coroutines', () => this.coroutines()),
    ];
  }

  variables(reference: number, query: VariableQuery = {}): Variable[] {
    return this.list(reference, query).map((line) =>
      'list' in line
        ? { name: line.name, value: line.text, type: '', reference: this.listings.push(line.list), isReadOnly: true }
        : this.variable(line, query.hex),
    );
  }

  entry(reference: number, name: string): Entry | undefined {
    const index = Number(/^\[(\d+)\]$/.exec(name)?.[1]);
    const lines = [
      ...this.list(reference, { filter: 'named' }),
      ...(index > 0 ? this.list(reference, { filter: 'indexed', start: index - 1, count: 1 }) : []),
    ];
    return lines.find((line): line is Entry => line.name === name && !('list' in line));
  }

  variable({ name, value, expression, home }: Entry, hex = false): Variable {
    const list = this.listingOf(value, expression);
    const itemCount = value instanceof LuaTable && value.border > PAGE ? value.border : undefined;
    const shown = { value: display(value, this.process.vm.language, hex), type: typeOf(value) };
    return { name, ...shown, reference: list ? this.listings.push(list) : 0, itemCount, expression, isReadOnly: !home };
  }

  private list(reference: number, query: VariableQuery): (Entry | Folder)[] {
    return reference > 0 ? (this.listings.at(reference - 1)?.(query) ?? []) : [];
  }

  private listingOf(value: Value, expression: string | undefined): Listing | undefined {
    if (value instanceof LuaTable) return (query) => this.entries(value, expression, query);
    if (value instanceof LuaThread && value.frames.some((frame) => frame instanceof LuaFrame))
      return () => this.calls(value);
    if (!(value instanceof LuaFunction) || !value.proto?.upvalues.length) return undefined;
    return () => this.bound(upvaluesOf(value)).map((entry) => ({ ...entry, expression: undefined }));
  }

  /** Without those that the cart did not define, which would bury those that it did. */
  private globals(): Entry[] {
    const { vm, builtIns } = this.process;
    const own = this.entries(vm.globals, '', {}).filter(
      ({ home, value }) => !(home && 'key' in home && builtIns[String(home.key)] === value),
    );
    const rank = ({ value }: Entry): number => Number(value instanceof LuaFunction);
    return own.sort((a, b) => rank(a) - rank(b) || a.name.localeCompare(b.name));
  }

  private locals(frame: LuaFrame): Entry[] {
    return [
      ...this.bound(localsOf(frame)),
      ...extraArgumentsOf(frame).map((value, index) => ({ name: `...[${index + 1}]`, value })),
    ];
  }

  private coroutines(): Entry[] {
    const suspended = reachable(this.process, LuaThread).filter(
      ({ status, nesting }) => status === 'suspended' && nesting > 0,
    );
    return suspended.map((value, index) => ({ name: `#${index + 1}`, value }));
  }

  private calls(thread: LuaThread): Folder[] {
    const frames = thread.frames.filter((frame) => frame instanceof LuaFrame).filter(({ site }) => !site.isHidden);
    return frames.toReversed().map((frame, index) => ({
      name: `#${index} ${this.text(frame.proto.name)}`,
      text: `${frame.place.file.split('/').at(-1)}:${frame.place.line}`,
      list: () =>
        [...this.locals(frame), ...this.bound(upvaluesOf(frame))].map((entry) => ({ ...entry, expression: undefined })),
    }));
  }

  /** `path` is the table's expression, and empty for the globals. */
  private entries(table: LuaTable, path: string | undefined, { filter, start = 0, count }: VariableQuery): Entry[] {
    const { language } = this.process.vm;
    const entryFor = (key: Value): Entry => {
      const name = previewKey(key, language);
      const isReachable = path !== undefined && typeof key !== 'object';
      const expression = name.startsWith('[') ? `${path || '_ENV'}${name}` : path ? `${path}.${name}` : name;
      return { name, value: table.get(key), expression: isReachable ? expression : undefined, home: { table, key } };
    };
    const length = filter === 'named' && table.border > PAGE ? 0 : Math.min(count || Infinity, table.border - start);
    const items = Array.from({ length }, (_, index) => entryFor(table.keyAt(start + index + 1)));
    if (filter === 'indexed') return items;

    const named: Entry[] = [];
    for (const cursor = new Cursor(table); named.length < MOST_NAMED && cursor.advance();) {
      const index = table.indexOf(cursor.key);
      if (index < 1 || index > table.border) named.push(entryFor(cursor.key));
    }
    return [...items, ...named, ...(table.meta ? [{ name: '(metatable)', value: table.meta }] : [])];
  }

  private bound(bindings: readonly Binding[]): Entry[] {
    return bindings.map((home) => ({
      name: this.text(home.variable.name),
      value: home.value,
      expression: this.text(home.variable.name),
      home,
    }));
  }

  private text(bytes: string): string {
    return this.process.vm.language.dialect.fromBytes(bytes);
  }
}
