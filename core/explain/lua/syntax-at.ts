import type { Explanation } from '../../code/code';
import type { LuaConsole } from '../../consoles/console';
import type { Unit } from '../../lua/analysis/unit';
import type { Node } from '../../lua/syntax/ast';
import type { Token } from '../../lua/syntax/token';
import { pathAt } from '../../lua/syntax/walk';
import { codeBlock } from '../markdown';

/** The operator or shorthand that starts at or covers an offset, if the console's legend has a note on it. */
export function explainSyntaxAt(console: LuaConsole, { syntax }: Unit, offset: number): Explanation | undefined {
  const token = syntax.tokens.find(({ end }) => offset < end);
  if (!token || token.start > offset || (token.kind !== 'symbol' && token.kind !== 'keyword')) return undefined;

  const owner = pathAt(syntax.chunk, token.start).findLast((node) => owns(node, token));
  const noteOn = (key: string): string[] => {
    const note = console.legend.syntax.get(key);
    return note ? [note.doc] : [];
  };
  const note = console.legend.syntax.get(keyOf(owner, token));
  if (!note) return undefined;

  const operator = owner?.kind === 'compoundAssignment' ? token.value.slice(0, -1) : undefined;
  const spelled = (text: string): string => (operator ? text.replace(/\bop\b/g, () => operator) : text);
  const paragraphs = [
    codeBlock(console.languageIds.included, spelled(note.form)),
    spelled(note.doc),
    ...(operator ? noteOn(operator).map((doc) => `\`${operator}\`: ${doc}`) : []),
    codeBlock(console.languageIds.included, note.example),
  ];
  return { span: token, text: paragraphs.join('\n\n') };
}

function owns(node: Node, token: Token): boolean {
  if (node.kind === 'binary' || node.kind === 'compoundAssignment') return node.operatorSpan.start === token.start;
  if (node.kind === 'if' && token.value === 'do') return node.clauses.some(({ body }) => body.start === token.end);
  return (node.kind === 'unary' || node.kind === 'if' || node.kind === 'while') && node.start === token.start;
}

function keyOf(owner: Node | undefined, { value }: Token): string {
  if (owner?.kind === 'unary') return `unary ${value}`;
  if (owner?.kind === 'compoundAssignment') return 'op=';
  if (owner?.kind === 'if' && value === 'do') return 'if do';
  return (owner?.kind === 'if' || owner?.kind === 'while') && owner.isShorthand ? `short ${value}` : value;
}
