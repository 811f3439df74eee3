import type { Explanation } from '../../code/code';
import { describeEntry } from '../../consoles/api-text';
import { type BuiltIn, builtInsOf } from '../../lua/analysis/built-ins';
import type { CartCode } from '../../lua/analysis/cart-code';
import { type CodeSymbol, meaningOf, type Occurrence } from '../../lua/analysis/meaning';
import type { Unit } from '../../lua/analysis/unit';
import type { Span } from '../../cart/source';
import { pathAt } from '../../lua/syntax/walk';
import { abridged, codeBlock, listDefinitions, plainText } from '../markdown';
import { parameterNames, stringMethod } from './signatures';

const LOCAL_LEADS = {
  local: 'local',
  function: 'local',
  parameter: '(parameter)',
  loop: '(loop variable)',
  environment: 'local',
};

/** The built-in, or the cart's own function or variable, that is named at an offset. */
export function explainNameAt(code: CartCode, unit: Unit, offset: number): Explanation | undefined {
  const found = builtInAt(code, unit, offset);
  if (!found) return explainOwn(code, unit, offset);

  const { name, entry } = found.builtIn;
  const isSet = code.isAssigned(unit.dialect.toBytes(name));
  const isReplaced = isSet && entry.kind !== 'callback';
  const note = isReplaced ? `*This cart sets \`${name}\` itself. The built-in is described below.*` : undefined;
  const text = describeEntry(name, entry, code.console.languageIds.included, note);
  const own = isReplaced ? explainOwn(code, unit, offset) : undefined;
  return { span: found.span, text: own ? `${own.text}\n\n---\n\n${text}` : text };
}

/** Locals and fields of the same name are not it. On `math.floor`, the offset may be in either part. */
function builtInAt(code: CartCode, unit: Unit, offset: number): { span: Span; builtIn: BuiltIn } | undefined {
  const builtIns = builtInsOf(code.console);
  const { environmentOf } = unit.scopes;
  const [node, parent] = pathAt(unit.syntax.chunk, offset).reverse();
  const member = node.kind === 'name' && parent.kind === 'member' ? parent : node;
  if (member.kind === 'member' && member.object.kind === 'name' && environmentOf.has(member.object)) {
    const builtIn = builtIns.get(`${member.object.name}.${member.key.name}`);
    if (builtIn) return { span: member, builtIn };
  }
  if (node.kind === 'call' && node.method && node.method.start <= offset && offset <= node.method.end) {
    const builtIn = stringMethod(code, node.method);
    return builtIn && { span: node.method, builtIn };
  }
  const builtIn = node.kind === 'name' && environmentOf.has(node) ? builtIns.get(node.name) : undefined;
  return builtIn && { span: node, builtIn };
}

function explainOwn(code: CartCode, unit: Unit, offset: number): Explanation | undefined {
  const symbol = meaningOf(code).symbolAt(unit, offset);
  if (!symbol || symbol.kind === 'label' || symbol.definitions.length === 0) return undefined;
  // Many tables may have a member of one name; at a definition, only that one is meant.
  const here = symbol.definitions.filter(({ span }) => span === symbol.at.span);
  const definitions = here.length > 0 ? here : symbol.definitions;
  return { span: symbol.at.span, text: listDefinitions(definitions, (each) => describe(code, symbol, each)) };
}

function describe(code: CartCode, symbol: CodeSymbol, definition: Occurrence): string {
  const { variable } = symbol;
  // The comment above a function or a loop is not about its variables.
  const isOfHeading = variable?.kind === 'parameter' || variable?.kind === 'loop';
  const comment = isOfHeading ? undefined : meaningOf(code).commentFor(definition.unit, definition.span);
  const block = codeBlock(code.console.languageIds.included, headingOf(symbol, definition));
  return comment ? `${block}\n\n${plainText(comment)}` : block;
}

function headingOf({ name: bytes, kind, variable }: CodeSymbol, { unit, value }: Occurrence): string {
  const name = unit.dialect.fromBytes(bytes);
  if (value?.kind === 'function')
    return `${variable ? 'local ' : ''}function ${name}(${parameterNames({ unit, node: value }).join(', ')})`;
  const lead = variable ? LOCAL_LEADS[variable.kind] : `(${kind})`;
  if (!value || value.kind === 'missing') return `${lead} ${name}`;
  return `${lead} ${name} = ${abridged(unit.source.text.slice(value.start, value.end))}`;
}
