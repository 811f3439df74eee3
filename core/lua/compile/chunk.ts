import { MAX_CODE_LENGTH, TOO_MUCH_CODE } from '../../cart/limits';
import { CartError } from '../../cart/problem';
import type { Source } from '../../cart/source';
import { outsideTime } from '../../machine/history/outside-time';
import { functionNames, MAIN_CHUNK } from '../analysis/function-names';
import { resolve, type Scopes, type Variable } from '../analysis/scopes';
import { fieldsFrom } from '../runtime/fields';
import type { LuaTable } from '../runtime/table';
import { Box, LuaFunction, type Value } from '../runtime/values';
import type { Vm } from '../runtime/vm';
import type { FunctionNode, Node } from '../syntax/ast';
import { parse } from '../syntax/parser';
import { Proto } from './proto';
import { findStops, type Stop } from './stops';

interface ChunkOptions {
  /** Lua of the console's own that runs on from the cart's last line, in the scope of its locals. */
  readonly epilogue?: string;
  /** Takes the place of the VM's globals. */
  readonly environment?: { readonly value: Value };
  /**
   * For code that is in no file, which the debugger does not stop in: a `string` of bytes that the cart or the
   * debugger made, or part of our `library`, which counts as built in.
   */
  readonly origin?: 'string' | 'library';
  /** What Lua code knows it by, as `load` takes it, where that is not its file's name. */
  readonly name?: string;
}

/** One compiled text. Its functions are turned into JS when they are first called. */
export class Chunk {
  readonly scopes: Scopes;
  readonly main: Proto;
  readonly isDebug: boolean;
  readonly stops: readonly Stop[];
  /** One flag a stop; the VM asks its observer about those that are set. */
  readonly marks: Uint8Array;
  /** The chunk's `_ENV` where that is always the globals, so that code can reach them without an upvalue. */
  readonly fixedEnvironment: Variable | undefined;
  /** Whether the globals can never get a metatable. */
  readonly hasPlainGlobals: boolean;
  readonly globals: LuaTable;
  /** By name, the last of each. */
  readonly topLevelLocals: ReadonlyMap<string, Variable>;
  private readonly names: ReadonlyMap<FunctionNode, string>;
  private readonly protos = new Map<FunctionNode, Proto>();
  private readonly stopIndexes: ReadonlyMap<Node, number>;

  /** Throws `CartError` for a syntax error. */
  constructor(
    readonly vm: Vm,
    readonly source: Source,
    private readonly options: ChunkOptions = {},
  ) {
    const node = this.parse();
    this.scopes = resolve(node);
    this.globals = vm.globals;
    const [environment] = this.scopes.variables;
    this.fixedEnvironment = environment.isAssigned || options.environment ? undefined : environment;
    this.hasPlainGlobals = !vm.language.exposesGlobals && environment.references.length === 0 && this.isInFile;
    this.isDebug = vm.isDebug && this.isInFile;
    this.stops = this.isDebug ? findStops(node) : [];
    this.stopIndexes = new Map(this.stops.map((stop, index) => [stop.node, index]));
    this.marks = new Uint8Array(this.stops.length);
    this.names = functionNames(node);
    this.topLevelLocals = topLevelLocalsOf(node, this.scopes);
    // In a box, the debugger can reach them for as long as the cart runs.
    if (this.isDebug) for (const variable of this.topLevelLocals.values()) variable.isCaptured = true;
    this.main = this.protoOf(node);
    outsideTime(this);
    if (this.isDebug) vm.observer?.chunkLoaded(this);
  }

  get givenName(): string | undefined {
    return this.options.name;
  }

  get isInFile(): boolean {
    return this.options.origin === undefined;
  }

  /** The function that runs the chunk. */
  instantiate(): LuaFunction {
    const environment = this.options.environment ?? { value: this.globals };
    return new LuaFunction(this.main.entry, this.fixedEnvironment ? [] : [new Box(environment.value)], this.main);
  }

  /** Fills the globals with `values`, and makes room for those that the chunk names. */
  declareGlobals(values: Readonly<Record<string, Value>>): void {
    fieldsFrom(
      this.globals.fields,
      values,
      Array.from(this.scopes.environmentOf.keys(), ({ name }) => name),
    );
  }

  /** Of the file that it begins in. */
  get path(): string {
    return this.source.pieces[0].file.path;
  }

  nameOf(node: FunctionNode): string {
    return this.names.get(node) ?? MAIN_CHUNK;
  }

  protoOf(node: FunctionNode): Proto {
    const known = this.protos.get(node);
    if (known) return known;
    const upvalues = [...(this.scopes.upvaluesOf.get(node) ?? [])].filter((used) => used !== this.fixedEnvironment);
    const proto = new Proto(this, node, upvalues);
    this.protos.set(node, proto);
    return proto;
  }

  stopAt(node: Node): number | undefined {
    return this.stopIndexes.get(node);
  }

  /** Whether a name means the global whatever `_ENV` is. */
  isPinned(name: string): boolean {
    return !this.options.environment && this.vm.language.pinnedGlobals?.has(name) === true;
  }

  isHidden(offset: number): boolean {
    return offset > this.source.text.length || this.options.origin === 'library';
  }

  private parse(): FunctionNode {
    const { source, options } = this;
    if (source.text.length > MAX_CODE_LENGTH) {
      throw new CartError({ file: this.path, line: 1, column: 1 }, TOO_MUCH_CODE);
    }
    const { dialect: inFiles } = this.vm.language;
    const dialect = this.isInFile ? inFiles : { ...inFiles, toBytes: (bytes: string) => bytes };
    const { chunk, errors } = parse(source.text, dialect);
    if (errors.length > 0) throw new CartError(source.placeAt(errors[0].start), errors[0].message);
    if (options.epilogue === undefined) return chunk;

    const { body, end } = parse(' '.repeat(source.text.length + 1) + options.epilogue, dialect).chunk;
    return { ...chunk, end, body: { ...chunk.body, end, statements: [...chunk.body.statements, ...body.statements] } };
  }
}

function topLevelLocalsOf(chunk: FunctionNode, { variableOf }: Scopes): Map<string, Variable> {
  const declared = chunk.body.statements.flatMap((node) =>
    node.kind === 'local' ? node.names : node.kind === 'localFunction' ? [node.name] : [],
  );
  return new Map(declared.map((name) => [name.name, variableOf.get(name) as Variable]));
}
