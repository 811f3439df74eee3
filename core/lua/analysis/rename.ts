import type { Span } from '../../cart/source';
import { lex } from '../syntax/lexer';
import { pathAt } from '../syntax/walk';
import { clashOfField, obstacleToField } from './rename-field';
import type { Meaning } from './meaning';
import { localAround, placeOf } from './rename-places';
import type { Variable } from './scopes';
import type { CodeSymbol } from './symbols';
import type { Unit } from './unit';

interface Replacement {
  readonly unit: Unit;
  readonly span: Span;
  readonly text: string;
}

/** Why a symbol cannot be given any other name, if there is a reason. */
export function obstacleTo(meaning: Meaning, symbol: CodeSymbol): string | undefined {
  const reason = reasonAgainst(meaning, symbol);
  return reason && `Cannot rename '${meaning.code.console.dialect.fromBytes(symbol.name)}': ${reason}.`;
}

/** The edits that rename a symbol, or why they could change what the cart does. */
export function rename(meaning: Meaning, symbol: CodeSymbol, written: string): Replacement[] | string {
  const obstacle = obstacleTo(meaning, symbol);
  if (obstacle) return obstacle;
  const { dialect } = meaning.code.console;
  const [{ kind, start, end, value: name }] = lex(written, dialect).tokens;
  if (kind !== 'name' || end - start !== written.length) {
    return `'${written}' is ${kind === 'keyword' && name === written ? 'a keyword' : 'not a name'}.`;
  }
  const clash = name === symbol.name ? undefined : clashOf(meaning, symbol, name);
  if (clash) return `Cannot rename '${dialect.fromBytes(symbol.name)}' to '${written}': ${clash}.`;
  return symbol.occurrences.map(({ unit, span }) => ({ unit, span, text: gapBefore(unit, span, written) + written }));
}

function reasonAgainst(meaning: Meaning, symbol: CodeSymbol): string | undefined {
  const { name, site, occurrences } = symbol;
  if (name === '_ENV') return 'Lua looks up globals by that name';
  if (occurrences.some(({ span }) => span.start === span.end)) return "the ':' of its method declares it";
  const { formats } = meaning.code.console;
  const cart = meaning.code.program?.cart.file;
  for (const { unit, span } of occurrences) {
    if (!site && unit.source.text[span.start] === '?') return `the '?' at ${placeOf(unit, span)} calls it`;
    const { file } = unit.source.origin(span);
    const isBinary = formats.some(({ isText, extension }) => !isText && file.path.toLowerCase().endsWith(extension));
    if (isBinary && file !== cart) return `it is used at ${placeOf(unit, span)}, which is not a text file`;
  }
  return site && obstacleToField(meaning, site);
}

function clashOf(meaning: Meaning, { site, variable, at }: CodeSymbol, name: string): string | undefined {
  if (name === '_ENV') return 'Lua looks up globals by that name';
  if (site) return clashOfField(meaning, site, name);
  if (variable) return clashOfLocal(meaning, at.unit, variable, name);

  const owner = pathAt(at.unit.syntax.chunk, at.span.start).findLast(({ kind }) => kind === 'function');
  for (const [node, other] of meaning.facts.ownerOf) {
    if (other === owner && node.kind === 'label' && node.name.name === name) {
      return `its function has a label of that name at ${placeOf(at.unit, node)}`;
    }
  }
  return undefined;
}

function clashOfLocal({ code }: Meaning, unit: Unit, variable: Variable, name: string): string | undefined {
  const { variables } = unit.scopes;
  const { scope } = variable;
  const order = variables.indexOf(variable);
  const earlier = variables.slice(0, order).filter((other) => other.name === name);
  const later = variables.slice(order + 1).filter((other) => other.name === name);

  const twin = [...earlier, ...later].find((other) => other.scope.start === scope.start);
  if (twin) return `that name is declared together with it, at ${placeOf(unit, twin.declaration ?? scope)}`;
  for (const use of variable.references) {
    const hider = localAround(later, use);
    if (hider) return `at ${placeOf(unit, use)} it would mean the local of ${placeOf(unit, hider.declaration ?? use)}`;
  }
  const globals = (code.globals.get(name) ?? []).filter((use) => use.unit === unit).map(({ node }) => node);
  const hidden = [...globals, ...earlier.flatMap(({ references }) => references)].find((use) =>
    localAround([variable], use),
  );
  return hidden && `it would hide the one that is used at ${placeOf(unit, hidden)}`;
}

/** In packed code such as `x=0xfy=1`, a new name must not become part of the number before it. */
function gapBefore({ source, syntax, dialect }: Unit, { start }: Span, written: string): string {
  if (!/[\w.]/.test(source.text.charAt(start - 1))) return '';
  const isNumber = /\w/.test(source.text[start - 1]) || /[\da-f]/i.test(source.text.charAt(start - 2));
  const number = isNumber ? syntax.tokens.find(({ kind, end }) => kind === 'number' && end === start) : undefined;
  return number && lex(number.value + written, dialect).tokens[0].value !== number.value ? ' ' : '';
}
