import { checkLua } from '../../check/check-lua';
import { tokenRewrites, tokensSaved } from '../../check/token-savings';
import type { Chunk, Code, Explanation, KnownCall, NamedSymbol } from '../../code/code';
import { givenValuesIn } from '../../explain/lua/arguments';
import { callAt } from '../../explain/lua/call-at';
import { kindOf } from '../../explain/lua/constants';
import { explainNameAt } from '../../explain/lua/name-at';
import { signaturesOf } from '../../explain/lua/signatures';
import { explainSyntaxAt } from '../../explain/lua/syntax-at';
import { explainValueAt } from '../../explain/lua/value-at';
import { formatUnit } from '../../format/format';
import type { CartCode } from '../analysis/cart-code';
import { costOf } from '../analysis/cost';
import { foldsOf } from '../analysis/folds';
import { meaningOf } from '../analysis/meaning';
import { outlineOf } from '../analysis/outline';
import { obstacleTo, rename } from '../analysis/rename';
import { rolesIn } from '../analysis/roles';
import type { Unit } from '../analysis/unit';
import { wantedAt } from '../analysis/wanted';
import { luaReader } from '../debug/code-reader';
import type { Call } from '../syntax/ast';
import { walk } from '../syntax/walk';
import { mendingOf } from './mending';
import { offersAt } from './offers';

export function luaCode(code: CartCode): Code {
  const [own, ...modules] = code.units;
  return {
    console: code.console,
    program: code.program,
    chunks: [chunkOf(code, own), ...modules.map((unit) => chunkOf(code, unit))],
    measure: (budget) => budget.measure(own.source.text, own.syntax),
    check: (globals) => checkLua(code, globals),
    reader: (path) => luaReader(code, path),
  };
}

function chunkOf(code: CartCode, unit: Unit): Chunk {
  return {
    source: unit.source,
    comments: () => unit.syntax.comments,
    outline: () => outlineOf(unit),
    folds: () => foldsOf(unit),
    roles: () => rolesIn(code, unit),
    symbolAt: (offset) => symbolAt(code, unit, offset),
    explainAt: (offset) => explainAt(code, unit, offset),
    offersAt: (offset, isTriggered) => offersAt(code, unit, offset, isTriggered),
    callAt(offset) {
      const open = callAt(unit, offset);
      const call = open && knownCall(code, unit, open.call);
      return call && { call, argument: open.argument };
    },
    calls(isWanted) {
      const calls: KnownCall[] = [];
      walk(unit.syntax.chunk, (node) => {
        const call = node.kind === 'call' && node.args.length > 1 && isWanted(node) && knownCall(code, unit, node);
        if (call) calls.push(call);
      });
      return calls;
    },
    givenValues: () => givenValuesIn(code, unit),
    costOf: (budget, span) => costOf(budget, unit, span),
    mending: mendingOf(unit),
    includes: {
      paths: code.console.typing.paths,
      isComment: (offset) => wantedAt({ code, unit, offset }).kind === 'comment',
    },
    shortening: { rewrites: () => tokenRewrites(code, unit), tokensSaved: (edits) => tokensSaved(code, unit, edits) },
    format: (options) => formatUnit(code, unit, options),
  };
}

/** The operator at an offset; or else the name there, and what its value means. */
function explainAt(code: CartCode, unit: Unit, offset: number): Explanation[] {
  const syntax = explainSyntaxAt(code.console, unit, offset);
  const name = explainNameAt(code, unit, offset);
  // A sign can be a name too, as `?` is for `print`.
  const found = syntax
    ? [syntax, name?.span.start === syntax.span.start ? name : undefined]
    : [name, explainValueAt(code, unit, offset)];
  return found.filter((part) => part !== undefined);
}

function symbolAt(code: CartCode, unit: Unit, offset: number): NamedSymbol | undefined {
  const meaning = meaningOf(code);
  const symbol = meaning.symbolAt(unit, offset);
  if (!symbol) return undefined;
  return {
    span: symbol.at.span,
    definitions: symbol.definitions.map(({ unit: { source }, span }) => ({ source, span })),
    occurrences: symbol.occurrences.map(({ unit: { source }, span, isWrite }) => ({ source, span, isWrite })),
    obstacle: () => obstacleTo(meaning, symbol),
    rename(name) {
      const edits = rename(meaning, symbol, name);
      return typeof edits === 'string' ? edits : edits.map(({ unit: { source }, ...edit }) => ({ source, ...edit }));
    },
  };
}

function knownCall(code: CartCode, unit: Unit, call: Call): KnownCall | undefined {
  const signatures = signaturesOf(code, unit, call);
  if (signatures.length === 0) return undefined;
  const args = call.args.map((arg) => {
    const name = arg.kind === 'member' ? arg.key.name : arg.kind === 'name' ? arg.name : '';
    const isMissing = arg.kind === 'missing';
    return { span: arg, kind: kindOf(code, unit, arg), name: unit.dialect.fromBytes(name), isMissing };
  });
  return { signatures, args };
}
