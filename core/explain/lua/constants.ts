import type { Constant } from '../../consoles/legend';
import type { CartCode } from '../../lua/analysis/cart-code';
import { meaningOf } from '../../lua/analysis/meaning';
import type { Unit } from '../../lua/analysis/unit';
import { parseFixed } from '../../lua/runtime/fixed/text';
import { doubleOf } from '../../lua/runtime/lua53/representation';
import { parseNumber } from '../../lua/runtime/lua53/text';
import type { BinaryOperator, Expression, Identifier, Member, Name } from '../../lua/syntax/ast';
import { walk } from '../../lua/syntax/walk';
import type { ArgumentKind } from '../forms';
import { Attached } from '../../code/attached';

/** Bounds the work on names that are defined by each other, and on very long sums. */
const MAX_STEPS = 64;

/** Scaled so that the fraction of a 16.16 number takes part. */
const withFraction = (operate: (a: number, b: number) => number, a: number, b: number): number =>
  operate(a * 0x10000, b * 0x10000) / 0x10000;

const OPERATIONS: Partial<Record<BinaryOperator, (a: number, b: number) => number>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '//': (a, b) => Math.floor(a / b),
  '<<': (a, b) => a * 2 ** b,
  '|': (a, b) => a | b,
  '&': (a, b) => a & b,
};

interface Written {
  readonly unit: Unit;
  readonly node: Expression;
}

/** The number that an expression always has, as far as literals, arithmetic and names that are set once tell. */
export function constantOf(code: CartCode, unit: Unit, expression: Expression): number | undefined {
  const isFixed = code.console.dialect.numbers === 'fixed';
  let steps = 0;
  const evaluate = ({ unit, node }: Written): number => {
    if (++steps > MAX_STEPS) return NaN;
    switch (node.kind) {
      case 'number':
        return isFixed ? (parseFixed(node.text) ?? NaN) / 0x10000 : (doubleOf(parseNumber(node.text)) ?? NaN);
      case 'parenthesized':
        return evaluate({ unit, node: node.inner });
      case 'unary':
        return node.operator === '-' ? 0 - evaluate({ unit, node: node.operand }) : NaN;
      case 'binary': {
        const operate = OPERATIONS[node.operator];
        if (!operate) return NaN;
        const [a, b] = [evaluate({ unit, node: node.left }), evaluate({ unit, node: node.right })];
        if (Number.isNaN(a + b)) return NaN;
        return isFixed && ['|', '&'].includes(node.operator) ? withFraction(operate, a, b) : operate(a, b);
      }
      case 'name': {
        const only = onlyValueOf(code, unit, node);
        return only ? evaluate(only) : (presetOf(code, unit, node)?.value ?? NaN);
      }
      case 'member': {
        const only = onlyFieldOf(code, unit, node);
        return only ? evaluate(only) : NaN;
      }
      default:
        return NaN;
    }
  };
  const value = evaluate({ unit, node: expression });
  return Number.isFinite(value) ? value : undefined;
}

/** The console's own constant that a name stands for, such as a button's glyph. */
export function presetOf(code: CartCode, unit: Unit, node: Name): Constant | undefined {
  if (!unit.scopes.environmentOf.has(node) || code.isAssigned(node.name)) return undefined;
  return code.console.legend.constants?.get(unit.dialect.fromBytes(node.name));
}

export function kindOf(code: CartCode, unit: Unit, expression: Expression): ArgumentKind {
  const only = expression.kind === 'name' ? onlyValueOf(code, unit, expression) : undefined;
  const { node, unit: home } = only ?? { node: expression, unit };
  if (node.kind === 'table') return 'table';
  if (node.kind === 'call' && !node.method && code.builtInFor(home, node.callee)?.entry.returnsTable) return 'table';
  return constantOf(code, home, node) === undefined ? 'unknown' : 'number';
}

function onlyValueOf(code: CartCode, unit: Unit, name: Name): Written | undefined {
  const written = (home: Unit, target: Identifier | undefined): Written | undefined => {
    const node = target && valuesByUnit.of(home, () => valuesIn(home)).get(target);
    return node && { unit: home, node };
  };
  const local = unit.scopes.variableOf.get(name);
  if (local) return local.isAssigned ? undefined : written(unit, local.declaration);
  const writes = code.globals.get(name.name)?.filter(({ isWrite }) => isWrite) ?? [];
  return writes.length === 1 ? written(writes[0].unit, writes[0].node) : undefined;
}

/** Of a table that serves as an enumeration: no code assigns to any member of that name. */
function onlyFieldOf(code: CartCode, unit: Unit, { object, key }: Member): Written | undefined {
  const table = object.kind === 'name' ? onlyValueOf(code, unit, object) : undefined;
  if (table?.node.kind !== 'table') return undefined;
  const field = table.node.fields.findLast((each) => each.kind === 'named' && each.key.name === key.name);
  const sites = meaningOf(code).facts.members.get(key.name) ?? [];
  const isAssigned = sites.some(({ isWrite, form }) => isWrite && form !== 'field');
  return field && !isAssigned ? { unit: table.unit, node: field.value } : undefined;
}

const valuesByUnit = new Attached<Unit, ReadonlyMap<Identifier, Expression>>();

/** What each declaration and plain assignment gives to a name. */
function valuesIn(unit: Unit): ReadonlyMap<Identifier, Expression> {
  const values = new Map<Identifier, Expression>();
  walk(unit.syntax.chunk, (node) => {
    if (node.kind !== 'local' && node.kind !== 'assignment') return;
    const targets = node.kind === 'local' ? node.names : node.targets;
    for (const [index, target] of targets.slice(0, node.values.length).entries())
      if ('name' in target) values.set(target, node.values[index]);
  });
  return values;
}
