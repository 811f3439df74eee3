// An import is worked out whole, as edits to the cart's text, before anything is changed.
import { applyEdits, type TextEdit } from '../cart/edits';
import type { FileReader } from '../cart/files';
import { nameOf } from '../cart/paths';
import { SourceFile } from '../cart/source';
import type { Console } from '../consoles/console';
import type { OpenCart } from '../consoles/registry';
import { diff } from '../editing/patch';
import { textEditsFor } from '../editing/text-edits';
import { requireBudgets } from './budgets';
import { writeTables, type Written } from './code/forms';
import { accessTo, globalFor, type PlacedTable, placeTables } from './code/globals';
import { syntaxOf } from './code/language';
import type { Syntax } from './code/syntax';
import { type Contents, readContents } from './contents';
import type { Vet } from './data';
import { type Footprint, footprintFacts, footprintIn, keptFacts, keptOptionsIn } from './facts';
import { type ImportSource, sourceKindOf } from './files/source';
import { LIMITS, TOO_LARGE } from './limits';
import { blockLines, findBlocks, insertBlock, isEdited, type MarkedBlock, replaceBlock } from './markers';
import { importNameOf, requireFree, requireNotMoved, titleOf } from './naming';
import { type ImportOptions, requireApplicable } from './options';
import { counted, fail, type Remark, Report } from './report';
import { Stamper } from './stamp';

export interface ImportPlan {
  /** In the order of the text. There are none if the cart is up to date. */
  readonly edits: readonly TextEdit[];
  /** What is written, and at what cost. */
  readonly notes: readonly string[];
  readonly warnings: readonly Remark[];
  /** Work that the edits would destroy. A person must agree to that first. */
  readonly risks: readonly Remark[];
  readonly costs?: Written['costs'];
  /** The options in force, with those that the cart remembered. */
  readonly options: ImportOptions;
}

/** Throws `UnreadableFile` for a fault of the source or the options, and `CartError` for one of the cart. */
export function planImport(cart: OpenCart, source: ImportSource, given: ImportOptions, read: FileReader): ImportPlan {
  const { console, program } = cart;
  const { file } = program.cart;
  const [from, into] = [{ file: source.path }, { file: file.path }];
  const report = new Report();
  const kind = sourceKindOf(source);
  requireApplicable(given, kind, from);
  if (source.bytes.length > LIMITS.fileBytes) fail(from, TOO_LARGE);

  const syntax = syntaxOf(console, program.cart);
  const title = titleOf(source, given);
  const name = importNameOf(title, kind);
  const blocks = syntax ? findBlocks(file) : [];
  const earlier = blocks.find((block) => block.name === name);
  requireNotMoved(name, program);
  const options = { ...keptOptionsIn(earlier?.facts ?? {}), ...withoutUndefined(given) };

  const data = console.editing.dataOf(program.cart);
  const before = data.slice();
  const destination = { file: file.path, editing: console.editing, data, vet: vetFor(syntax, report) };
  const contents = readContents(source, options, destination, read, report);
  const stamper = new Stamper(console.editing, data, into, report);
  const footprint = stamper.replace(earlier && footprintIn(earlier.facts), contents.stamp);
  if (footprint) report.notes.push(describe(footprint, console));
  const edits = textEditsFor(console.editing, program.cart, diff(before, data));

  let code: Written | undefined;
  if (syntax) {
    const tables = placed(contents, title, given, syntax, source, report);
    const globals = [...new Set(tables.map(({ path }) => path[0]))];
    requireFree(globals, program, blocks, earlier, report);
    for (const table of tables) report.notes.push(`${accessTo(table.path, syntax)}: ${sizeOf(table, kind === 'map')}`);
    if (tables.length > 0) code = writeTables(tables, options.pack === true, { console, syntax }, from, report);
    const facts = {
      from: nameOf(source.path),
      sets: globals.join(',') || undefined,
      ...keptFacts(options),
      ...(footprint && footprintFacts(footprint)),
    };
    const lines = blockLines(name, facts, code?.lines ?? [], syntax);
    if (earlier) mindEarlier(earlier, file, facts.from, syntax, report);
    edits.unshift(earlier ? replaceBlock(file, earlier, lines) : insertBlock(console, program.cart, syntax, lines));
  } else if (contents.tables.length > 0) {
    const reason = `tables are written in Lua or JavaScript, and this cart is in ${program.cart.language}`;
    if (!footprint) fail(into, reason);
    report.warn(into, `the object layers are left out: ${reason}`);
  }

  const changes = edits
    .filter(({ start, end, text }) => text !== file.text.slice(start, end))
    .sort((a, b) => a.start - b.start);
  const after = console.link(console.parse(new SourceFile(file.path, applyEdits(file.text, changes))), read);
  requireBudgets(console, program, after, code?.saving ?? 0, report);
  const { notes, warnings, risks } = report;
  return { edits: changes, notes, warnings, risks: changes.length > 0 ? risks : [], costs: code?.costs, options };
}

/** What an import of this source takes from the one before it, if it is given no options. */
export function rememberedOptions({ program }: OpenCart, source: ImportSource): ImportOptions {
  const name = importNameOf(titleOf(source, {}), sourceKindOf(source));
  return keptOptionsIn(findBlocks(program.cart.file).find((block) => block.name === name)?.facts ?? {});
}

function withoutUndefined(options: ImportOptions): ImportOptions {
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
}

function vetFor(syntax: Syntax | undefined, report: Report): Vet {
  return (value, where) => {
    const objection = syntax?.objectionTo(value);
    if (objection) fail(where, objection);
    const doubt = typeof value === 'string' && syntax?.doubtAbout(value);
    if (doubt) report.warn(where, doubt, 'character');
  };
}

function placed(
  { tables, isSingle }: Contents,
  title: string,
  given: ImportOptions,
  syntax: Syntax,
  { path }: ImportSource,
  report: Report,
): PlacedTable[] {
  const where = { file: path };
  if (isSingle) return [{ ...tables[0], path: [globalFor(title, syntax, where, report)] }];
  const holder = given.name && tables.length > 0 ? globalFor(title, syntax, where, report) : undefined;
  return placeTables(tables, holder, syntax, where, report);
}

function sizeOf({ value }: PlacedTable, isOfLayers: boolean): string {
  if (Array.isArray(value)) return counted(value.length, 'row');
  if (!isOfLayers) return counted(value.size, 'key');
  return `${counted([...value.values()].flat().length, 'object')} in ${counted(value.size, 'layer')}`;
}

function describe({ surface, bank, box }: Footprint, { editing }: Console): string {
  const [unit, noun] = surface === 'map' ? [1, 'cells'] : [editing.sprites.spriteSize, 'pixels'];
  const place = `${box.x / unit},${box.y / unit}${editing.bankCount > 1 ? ` of bank ${bank}` : ''}`;
  return `${surface}: ${box.width}×${box.height} ${noun} at ${place}`;
}

function mindEarlier(earlier: MarkedBlock, file: SourceFile, from: string, syntax: Syntax, report: Report): void {
  const where = file.placeAt(earlier.start);
  if (isEdited(earlier, syntax)) {
    report.risk(where, `the code of the import ${earlier.name} was edited, and those edits would be overwritten`);
  }
  if (earlier.facts.from !== from) report.warn(where, `this replaces what was imported from ${earlier.facts.from}`);
}
