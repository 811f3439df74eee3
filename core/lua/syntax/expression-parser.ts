import type { Call, Expression, FunctionNode, Identifier, TableConstructor, TableField, UnaryOperator } from './ast';
import type { Dialect } from './dialect';
import { BINARY_OPERATORS, UNARY_PRECEDENCE } from './operators';
import type { Token } from './token';
import type { TokenStream } from './token-stream';

/** As in the consoles' own Lua. It also keeps every recursive pass over the tree within the JS stack. */
const MAX_NESTING = 200;
const MAX_SUFFIXES = 500;
/** Lua has 255 registers for a list. JS takes many more arguments, but not any number. */
const MAX_LIST = 10_000;

const UNARY_OPERATORS = new Set(['-', '~', '#', 'not']);
const PEEK_OPERATORS = new Set(['@', '%', '$']);

/** The half of the parser that reads expressions. */
export abstract class ExpressionParser {
  protected allowsVararg = true;
  /** How many calls and tables are open around the current token. */
  protected openBrackets = 0;
  private nesting = 0;
  /** How many suffixes lie above one another in the chain being read, with those of the chains inside it. */
  private chainHeight = 0;

  constructor(
    protected readonly stream: TokenStream,
    protected readonly dialect: Dialect,
  ) {}

  protected abstract functionBody(keyword: Token, self?: Identifier): FunctionNode;

  protected expression(limit = 0): Expression {
    const { stream } = this;
    this.enter();
    let left = this.operand();
    for (let next; (next = BINARY_OPERATORS.get(stream.word)) && next.left > limit;) {
      const operatorSpan = stream.advance();
      const right = this.expression(next.right);
      left = { kind: 'binary', start: left.start, end: right.end, operator: next.operator, operatorSpan, left, right };
    }
    this.leave();
    return left;
  }

  protected expressionList(): Expression[] {
    const list = [this.expression()];
    while (this.stream.accept(',')) this.extend(list, this.expression());
    return list;
  }

  /** A name or parentheses, with any fields, indexes and calls after it. */
  protected suffixed(): Expression {
    const { stream } = this;
    if (stream.word === '?') return this.printShorthand();
    const besides = this.chainHeight;
    this.chainHeight = 0;
    let object = this.primary();
    const { start } = object;
    for (; object.kind !== 'missing'; this.chainHeight++) {
      const opener = stream.current;
      if (this.chainHeight > MAX_SUFFIXES) this.giveUp();
      if (stream.accept('.')) {
        const key = stream.identifier();
        object = { kind: 'member', start, end: key.end, object, key };
      } else if (stream.accept('[')) {
        const key = this.expression();
        stream.expectClosing(']', opener);
        object = { kind: 'index', start, end: stream.end, object, key };
      } else if (stream.accept(':')) object = this.call(object, stream.identifier());
      else if (stream.word === '(' || stream.word === '{' || opener.kind === 'string') object = this.call(object);
      else break;
    }
    this.chainHeight = Math.max(besides, this.chainHeight);
    return object;
  }

  protected enter(): void {
    if (++this.nesting > MAX_NESTING) this.giveUp();
  }

  protected leave(): void {
    this.nesting--;
  }

  protected extend<Item>(list: Item[], item: Item): void {
    if (list.push(item) > MAX_LIST) this.giveUp('function or expression needs too many registers');
  }

  private giveUp(message = 'chunk has too many syntax levels'): void {
    const { start, end } = this.stream.current;
    if (!this.stream.atEnd) this.stream.errors.push({ start, end, message });
    this.stream.abandon();
  }

  private operand(): Expression {
    const { stream } = this;
    const { word, current } = stream;
    const { start, end, kind, value } = current;
    if (UNARY_OPERATORS.has(word) || (this.dialect.shorthand && PEEK_OPERATORS.has(word))) {
      stream.advance();
      const operand = this.expression(UNARY_PRECEDENCE);
      return { kind: 'unary', start, end: operand.end, operator: word as UnaryOperator, operand };
    }
    if (word === '{') return this.table();
    // A named function on the next line is a statement, after an expression that is not written yet.
    if (word === 'function' && !(current.startsLine && stream.nextKind === 'name'))
      return this.functionBody(stream.advance());
    if (word === '...' && !this.allowsVararg) stream.failUnlessShaken("cannot use '...' outside a vararg function");

    let literal: Expression;
    if (kind === 'number') literal = { kind, start, end, text: value };
    else if (kind === 'string') literal = { kind, start, end, value };
    else if (word === 'nil' || word === 'true' || word === 'false') literal = { kind: word, start, end };
    else if (word === '...') literal = { kind: 'vararg', start, end };
    else return this.suffixed();
    stream.advance();
    return literal;
  }

  private primary(): Expression {
    const { stream } = this;
    const token = stream.current;
    if (token.kind === 'name') {
      stream.advance();
      return { kind: 'name', start: token.start, end: token.end, name: token.value };
    }
    if (stream.accept('(')) {
      const inner = this.expression();
      stream.expectClosing(')', token);
      return { kind: 'parenthesized', start: token.start, end: stream.end, inner };
    }
    stream.fail('unexpected symbol');
    return { kind: 'missing', start: stream.end, end: stream.end };
  }

  private call(callee: Expression, method?: Identifier): Call {
    const { stream } = this;
    const opener = stream.current;
    let args: Expression[] = [];
    let style: Call['style'] = 'bare';
    if (stream.accept('(')) {
      style = 'parentheses';
      if (stream.word !== ')') args = this.arguments(opener);
      else stream.advance();
    } else if (stream.word === '{' || opener.kind === 'string') args = [this.operand()];
    else stream.expected('function arguments');
    const end = stream.end;
    return {
      kind: 'call',
      start: callee.start,
      end,
      callee,
      method,
      args,
      style,
      argsStart: Math.min(opener.start, end),
    };
  }

  /** Up to and with the closing parenthesis. */
  private arguments(opener: Token): Expression[] {
    const { stream } = this;
    this.openBrackets++;
    const args = this.expressionList();
    while (!stream.expectClosing(')', opener) && stream.skipTo((word) => word === ',' || word === ')', true)) {
      // A comma before `name=` belongs to a table around the call.
      if (stream.word === ',' && stream.wordAhead(2) === '=') break;
      if (stream.accept(',')) args.push(...this.expressionList());
    }
    this.openBrackets--;
    return args;
  }

  private printShorthand(): Call {
    const { stream } = this;
    const { start, end: argsStart } = stream.advance();
    const args = [this.expression()];
    // The console closes the call at the end of the line, so a comma on the next one is not its own.
    while (!stream.current.startsLine && stream.accept(',')) this.extend(args, this.expression());
    const callee = { kind: 'name', start, end: argsStart, name: 'print' } as const;
    return { kind: 'call', start, end: stream.end, callee, args, style: 'print', argsStart };
  }

  private table(): TableConstructor {
    const { stream } = this;
    const opener = stream.advance();
    const fields: TableField[] = [];
    this.openBrackets++;
    while (stream.word !== '}' && !stream.atEnd) {
      fields.push(this.tableField());
      if (stream.accept(',') || stream.accept(';')) continue;
      if (stream.word === '}' || !this.resumeTable(opener)) break;
    }
    this.openBrackets--;
    stream.expectClosing('}', opener);
    return { kind: 'table', start: opener.start, end: stream.end, fields };
  }

  /** One bad field should not cost the rest of the table, nor a missing `}` the code after it. */
  private resumeTable(opener: Token): boolean {
    const { stream } = this;
    const { current } = stream;
    if (stream.atEnd || (current.startsLine && stream.indentAt(current.start) <= stream.indentAt(opener.start))) {
      if (current.kind !== 'name' || stream.nextWord !== '=' || !stream.comesSoon('}')) return false;
    }
    stream.expected("',' or '}'");
    if (stream.word === '{' || (current.kind === 'name' && stream.nextWord === '=')) return true;
    if (!stream.skipTo((word) => word === ',' || word === '}')) return false;
    stream.accept(',');
    return true;
  }

  private tableField(): TableField {
    const { stream } = this;
    const first = stream.current;
    if (first.kind === 'name' && stream.nextWord === '=') {
      const key = stream.identifier();
      stream.advance();
      const value = this.expression();
      return { kind: 'named', start: first.start, end: value.end, key, value };
    }
    if (stream.accept('[')) {
      const key = this.expression();
      stream.expectClosing(']', first);
      stream.expect('=');
      const value = this.expression();
      return { kind: 'keyed', start: first.start, end: value.end, key, value };
    }
    const value = this.expression();
    return { kind: 'item', start: value.start, end: value.end, value };
  }
}
