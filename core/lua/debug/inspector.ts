import type { Scope, StackFrame, Variable } from '../../machine/debuggee';
import { Cursor, LuaTable } from '../runtime/table';
import { framesThrough, LuaFrame, type LuaThread } from '../runtime/thread';
import { typeOf } from '../runtime/types';
import { LuaFunction, type Value } from '../runtime/values';
import type { Vm } from '../runtime/vm';
import { type Binding, extraArgumentsOf, localsOf, upvaluesOf } from './bindings';
import { preview, previewKey } from './preview';

/** A view of a suspended VM. Its ids and references hold until the VM runs again. */
export class Inspector {
  readonly stack: StackFrame[] = [];
  private readonly frames = new Map<number, LuaFrame>();
  private readonly children: (() => Variable[])[] = [];

  /** `builtIns` are the globals that the cart did not define, which would bury those that it did. */
  constructor(
    private readonly vm: Vm,
    root: LuaThread,
    private readonly builtIns: Readonly<Record<string, Value>>,
  ) {
    let innerThread: LuaThread | undefined;
    for (const { thread, frame } of framesThrough(root)) {
      if (!(frame instanceof LuaFrame) || frame.site.isHidden) continue;
      if (innerThread && thread !== innerThread) this.stack.push({ id: this.stack.length + 1, name: 'resumed by' });
      innerThread = thread;
      const id = this.stack.length + 1;
      this.frames.set(id, frame);
      this.stack.push({
        id,
        name: vm.language.dialect.fromBytes(frame.proto.name),
        place: frame.isInFile ? frame.place : undefined,
      });
    }
  }

  scopes(frameId: number): Scope[] {
    const frame = this.frames.get(frameId);
    const globals: Scope = { name: 'Globals', kind: 'globals', reference: this.refer(() => this.globals()) };
    if (!frame) return [globals];
    const extra = extraArgumentsOf(frame).map((value, index) => ({ name: `...[${index + 1}]`, value }));
    return [
      { name: 'Locals', kind: 'locals', reference: this.refer(() => this.named([...localsOf(frame), ...extra])) },
      { name: 'Upvalues', kind: 'upvalues', reference: this.refer(() => this.named(upvaluesOf(frame))) },
      globals,
    ];
  }

  variables(reference: number): Variable[] {
    return reference > 0 ? (this.children.at(reference - 1)?.() ?? []) : [];
  }

  private globals(): Variable[] {
    const own = this.entries(this.vm.globals, (key, value) => typeof key !== 'string' || this.builtIns[key] !== value);
    const rank = ({ type }: Variable): number => Number(type === 'function');
    return own.sort((a, b) => rank(a) - rank(b) || a.name.localeCompare(b.name));
  }

  private entries(table: LuaTable, keep: (key: Value, value: Value) => boolean = () => true): Variable[] {
    const found: Variable[] = [];
    for (const cursor = new Cursor(table); cursor.advance();) {
      if (keep(cursor.key, cursor.value))
        found.push(this.variable(previewKey(cursor.key, this.vm.language), cursor.value));
    }
    return table.meta ? [...found, this.variable('(metatable)', table.meta)] : found;
  }

  private named(bindings: readonly Binding[]): Variable[] {
    return bindings.map(({ name, value }) => this.variable(this.vm.language.dialect.fromBytes(name), value));
  }

  private variable(name: string, value: Value): Variable {
    let reference = 0;
    if (value instanceof LuaTable) reference = this.refer(() => this.entries(value));
    if (value instanceof LuaFunction && value.proto?.upvalues.length)
      reference = this.refer(() => this.named(upvaluesOf(value)));
    return { name, value: preview(value, this.vm.language), type: typeOf(value), reference };
  }

  private refer(list: () => Variable[]): number {
    return this.children.push(list);
  }
}
