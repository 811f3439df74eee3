import type { AnyNode, Comment as AcornComment, Options, Program } from 'acorn';
import type { Span } from '../../cart/source';
import type { Comment } from '../../code/comments';
import { distinct } from '../../code/distinct';
import { guessJs } from '../syntax/guess';
import { childrenOf, type ParsedJs, parseJs } from '../syntax/parser';

/** The syntax of a text, however faulty. Nothing that reads it recurses on it, as a tree can be of any depth. */
export class Tree {
  readonly program: Program;
  /** The first one. What follows it is a guess that goes by indentation. */
  readonly error: ParsedJs['error'];
  readonly comments: readonly Comment[];
  /** Outer ones first, in source order. The `x` of `{x}` is here once, as the value. */
  readonly nodes: AnyNode[] = [];
  private readonly parents = new Map<AnyNode, AnyNode>();
  private blanked: string | undefined;

  constructor(
    readonly text: string,
    options: Partial<Options> = {},
  ) {
    const comments: AcornComment[] = [];
    const { program, error } = parseJs(text, { ...options, onComment: comments });
    this.error = error;
    this.program = program ?? guessJs(text, { ...options, onComment: comments });
    // A second parse finds the first one's comments again.
    this.comments = distinct(comments, (comment) => comment.start)
      .sort((a, b) => a.start - b.start)
      .map(({ start, end }) => ({ start, end, value: text.slice(start, end), startsLine: startsLine(text, start) }));

    const pending: AnyNode[] = [this.program];
    for (let node = pending.pop(); node; node = pending.pop()) {
      this.nodes.push(node);
      for (const child of node.type === 'Property' && node.shorthand ? [node.value] : childrenOf(node).reverse()) {
        this.parents.set(child, node);
        pending.push(child);
      }
    }
  }

  /** The text with spaces for its comments. */
  get bare(): string {
    if (this.blanked !== undefined) return this.blanked;
    let bare = '';
    for (const { start, end } of this.comments) bare = (bare + this.text.slice(bare.length, start)).padEnd(end);
    return (this.blanked = bare + this.text.slice(bare.length));
  }

  parentOf(node: AnyNode): AnyNode | undefined {
    return this.parents.get(node);
  }

  /** The node itself or the nearest around it that passes a test. */
  closest<Found extends AnyNode>(from: AnyNode, test: (node: AnyNode) => node is Found): Found | undefined;
  closest(from: AnyNode, test: (node: AnyNode) => boolean): AnyNode | undefined;
  closest(from: AnyNode, test: (node: AnyNode) => boolean): AnyNode | undefined {
    let node: AnyNode | undefined = from;
    while (node && !test(node)) node = this.parents.get(node);
    return node;
  }

  /** The innermost node that holds the character at an offset. */
  nodeAt(offset: number): AnyNode {
    return this.nodes.findLast(({ start, end }) => start <= offset && offset < end) ?? this.program;
  }

  /** The offset of the last character before `offset` that is neither blank nor in a comment, or -1. */
  lastBefore(offset: number): number {
    const { bare } = this;
    let at = offset - 1;
    while (at >= 0 && /\s/.test(bare[at])) at--;
    return at;
  }

  textOf({ start, end }: Span): string {
    return this.text.slice(start, end);
  }
}

function startsLine(text: string, offset: number): boolean {
  let at = offset - 1;
  while (text[at] === ' ' || text[at] === '\t') at--;
  return at < 0 || text[at] === '\n' || text[at] === '\r';
}
