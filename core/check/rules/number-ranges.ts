import { replace } from '../../cart/edits';
import type { CartCode } from '../../lua/analysis/cart-code';
import type { Unit } from '../../lua/analysis/unit';
import { fixedToHex, fixedToText, parseFixed } from '../../lua/runtime/fixed/text';
import type { Node, NumberLiteral } from '../../lua/syntax/ast';
import { childrenOf, walk } from '../../lua/syntax/walk';
import type { Finding, Fix } from '../finding';
import { surveyOf } from '../survey';

const BITWISE = new Set(['&', '|', '~', '<<', '>>', '>>>', '<<>', '>><', '@', '$']);

/** Numbers that 16.16 cannot hold. */
export function numberRanges(code: CartCode, unit: Unit): Finding[] {
  if (unit.dialect.numbers !== 'fixed') return [];
  let bits: Set<Node> | undefined;
  const isMeantAsBits = (number: Node): boolean => (bits ??= numbersMeantAsBits(code, unit)).has(number);
  // No shorter number can be out of range.
  const long = surveyOf(unit).numbers.filter(({ text }) => text.length >= 5);
  return long.flatMap((number) => findingFor(unit, number, isMeantAsBits));
}

function findingFor(unit: Unit, number: NumberLiteral, isMeantAsBits: (number: Node) => boolean): Finding[] {
  const { text, start, end } = number;
  const raw = parseFixed(text);
  if (raw === undefined) return [];
  const change = (to: string, why: string): Fix => ({
    title: `Change to ${to}, ${why}`,
    edits: [replace(number, `${to}${/\w/.test(unit.source.text.charAt(end)) ? ' ' : ''}`)],
  });
  const finding = (message: string, ...fixes: Fix[]): Finding[] => [
    { start, end, severity: 'warning', code: 'number-range', message, fixes: () => fixes },
  ];
  const whole = Number(text.split('.')[0].replace(/^0[xb]$/i, ''));
  if (raw === 0 && whole === 0 && /\..*[1-9a-f]/i.test(text)) {
    return finding(`${text} is too small for a 16.16 number, and becomes 0`, change('0x0.0001', 'the smallest number'));
  }
  // Hexadecimal and binary spell out bits, of which the sign is one.
  const isBits = /^0[xb]/i.test(text);
  if (whole <= (isBits ? 0xffff : 0x7fff) || (whole <= 0xffff && isMeantAsBits(number))) return [];
  const same = whole <= 0xffff ? [change(fixedToHex(raw).replace('.0000', ''), 'the same bits')] : [];
  const message = `${text} is past 32767, the largest whole 16.16 number, and wraps round to ${fixedToText(raw)}`;
  return finding(message, change('32767', 'the largest whole number'), ...same);
}

/** Addresses, patterns and masks use all sixteen bits, and -32768 is in range. */
function numbersMeantAsBits(code: CartCode, unit: Unit): Set<Node> {
  const marked = new Set<Node>();
  walk(unit.syntax.chunk, (node) => {
    if (node.kind === 'call') {
      const parameters = code.builtInFor(unit, node.callee)?.entry.parameters ?? [];
      if (parameters.some(({ role }) => role === 'address' || role === 'pattern'))
        node.args.forEach((arg) => marked.add(arg));
    } else if (node.kind === 'unary' && node.operand.kind === 'number' && node.operator === '-') {
      if (marked.has(node) || Number(node.operand.text) === 0x8000) marked.add(node.operand);
    } else if ('operator' in node || node.kind === 'parenthesized') {
      const isBitwise = 'operator' in node && BITWISE.has(node.operator);
      if (isBitwise || marked.has(node)) for (const child of childrenOf(node)) marked.add(child);
    }
  });
  return marked;
}
