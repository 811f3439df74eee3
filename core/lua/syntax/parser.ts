import type { Span } from '../../cart/source';
import type { Block, Expression, FunctionNode, Identifier, If, Member, Name, Statement } from './ast';
import type { Dialect } from './dialect';
import { ExpressionParser } from './expression-parser';
import { linkJumps } from './jumps';
import { type Pairing, suspectOpeners } from './layout';
import { lex } from './lexer';
import { compoundOperator } from './operators';
import type { Lexed, SyntaxProblem, Token } from './token';
import { TokenStream } from './token-stream';

export interface Parsed extends Lexed {
  readonly chunk: FunctionNode;
  /** Where the tree may not be what was meant: the errors, and their consequences, which are not reported. */
  readonly faults: readonly Span[];
}

/** Never throws: what cannot be read is listed in `errors`, in source order, and the tree holds the rest. */
export function parse(text: string, dialect: Dialect): Parsed {
  const lexed = lex(text, dialect);
  const read = (suspects: ReadonlySet<Token>): [Parsed, Pairing[]] => {
    const stream = new TokenStream(text, lexed);
    const parser = new Parser(stream, dialect, suspects);
    const chunk = parser.chunk(text.length);
    // Jumps go astray when blocks are misread.
    const errors = (stream.errors.length > 0 ? stream.errors : parser.badJumps).sort((a, b) => a.start - b.start);
    return [{ ...lexed, chunk, errors, faults: stream.faults }, parser.pairings];
  };
  const [plain, pairings] = read(new Set());
  const suspects = suspectOpeners(text, pairings);
  if (suspects.size === 0) return plain;
  // An `end` is missing. Rather than let its block swallow the rest, see whether the indentation tells where.
  const [guided] = read(suspects);
  return guided.errors.length > 0 && guided.errors.length <= plain.errors.length ? guided : plain;
}

const BLOCK_ENDS = new Set(['end', 'else', 'elseif', 'until']);
const LIST_WORDS = new Set([')', '}', ',']);

class Parser extends ExpressionParser {
  readonly pairings: Pairing[] = [];
  readonly badJumps: SyntaxProblem[] = [];
  private open: Pairing | undefined;

  /** The blocks of `suspects` end where their indentation does. */
  constructor(
    stream: TokenStream,
    dialect: Dialect,
    private readonly suspects: ReadonlySet<Token>,
  ) {
    super(stream, dialect);
  }

  chunk(length: number): FunctionNode {
    const { stream } = this;
    const statements: Statement[] = [];
    for (;;) {
      for (const statement of this.block().statements) statements.push(statement);
      if (stream.atEnd) break;
      stream.expected("'<eof>'");
      stream.advance();
    }
    const body: Block = { kind: 'block', start: 0, end: length, statements };
    linkJumps(body, this.badJumps);
    return { kind: 'function', start: 0, end: length, parameters: [], isVararg: true, body };
  }

  protected functionBody(keyword: Token, self?: Identifier): FunctionNode {
    const { stream } = this;
    const parameters = self ? [self] : [];
    let isVararg = false;
    stream.expect('(');
    if (stream.word !== ')') {
      do {
        isVararg = stream.accept('...');
        if (!isVararg) this.extend(parameters, stream.identifier());
      } while (!isVararg && stream.accept(','));
    }
    stream.expectInLine(')');

    const outer = this.allowsVararg;
    this.allowsVararg = isVararg;
    const body = this.closedBlock(keyword);
    this.allowsVararg = outer;
    linkJumps(body, this.badJumps);
    return { kind: 'function', start: keyword.start, end: stream.end, parameters, isVararg, body };
  }

  /** With `line`, the block of a shorthand statement, which ends with that line. */
  private block(line?: number): Block {
    const { stream } = this;
    const start = stream.end;
    const statements: Statement[] = [];
    this.enter();
    while (!this.atBlockEnd(line) && !this.isOutdented(statements[0]?.start)) {
      if (!this.open) stream.settle();
      if (stream.accept(';')) continue;
      if (statements.at(-1)?.kind === 'return')
        stream.failUnlessShaken("'return' must be the last statement of its block");
      const first = stream.current;
      const statement = this.statement(line);
      if (stream.current === first) stream.advance();
      else statements.push(statement);
    }
    this.leave();
    if (line === undefined) stream.end = stream.current.start;
    return { kind: 'block', start, end: stream.end, statements };
  }

  private atBlockEnd(line?: number): boolean {
    const { stream } = this;
    if (stream.atEnd || BLOCK_ENDS.has(stream.word) || (line !== undefined && stream.line > line)) return true;
    // A function among arguments or fields, whose own `end` is missing.
    if (this.openBrackets === 0 || !LIST_WORDS.has(stream.word)) return false;
    return stream.current.startsLine || stream.previous.value === 'end';
  }

  /** Whether the layout says that a suspect's block is over. `first` is where its first statement starts. */
  private isOutdented(first: number | undefined): boolean {
    const { stream, open } = this;
    if (!open || !stream.current.startsLine || !this.suspects.has(open.opener)) return false;
    const indent = stream.indentAt(open.opener.start);
    const depth = stream.indentAt(stream.current.start) - indent;
    if (depth !== 0 || BLOCK_ENDS.has(stream.word)) return depth < 0;
    const isBodyIndented = first !== undefined && stream.indentAt(first) > indent;
    const isOneLiner = first !== undefined && stream.isSameLine(open.opener.start, first);
    return isBodyIndented || isOneLiner || (stream.word === 'function' && stream.nextKind === 'name');
  }

  private begin(opener: Token): Pairing {
    this.open = { opener, parent: this.open };
    this.pairings.push(this.open);
    return this.open;
  }

  /** Takes a word that continues the open statement, unless it is indented for one further out. */
  private acceptOwn(word: string): boolean {
    return this.stream.word === word && !this.isOutdented(undefined) && this.stream.accept(word);
  }

  private close(pairing: Pairing, word = 'end'): void {
    if (this.acceptOwn(word)) pairing.closer = this.stream.previous;
    else this.stream.unclosed(word, pairing.opener);
    this.open = pairing.parent;
  }

  private closedBlock(opener: Token): Block {
    const pairing = this.begin(opener);
    const body = this.block();
    this.close(pairing);
    return body;
  }

  private statement(line?: number): Statement {
    const { stream } = this;
    const first = stream.current;
    const { start } = first;
    if (first.kind === 'name') return this.expressionStatement();
    // A `then` on its own follows a heading that could not be read. Its block is still one.
    if (stream.word === 'then') stream.end = start;
    if (stream.word === 'then' || stream.accept('if')) return this.ifStatement(first);
    if (stream.accept('for')) return this.forStatement(first);
    if (stream.accept('local')) return this.localStatement(start);
    if (stream.accept('function')) return this.functionDeclaration(first);
    if (stream.accept('break')) return { kind: 'break', start, end: first.end };
    if (stream.accept('do')) return { kind: 'do', start, body: this.closedBlock(first), end: stream.end };
    if (stream.accept('goto')) return { kind: 'goto', start, label: stream.identifier(), end: stream.end };
    if (stream.accept('::')) {
      const name = stream.identifier();
      stream.expect('::');
      return { kind: 'label', start, end: stream.end, name };
    }
    if (stream.accept('return')) {
      const values = this.atBlockEnd(line) || stream.word === ';' ? [] : this.expressionList();
      return { kind: 'return', start, end: stream.end, values };
    }
    if (stream.accept('while')) {
      const condition = this.expression();
      const isShorthand = stream.word !== 'do' && this.allowsShorthand();
      if (!isShorthand) stream.expectInLine('do');
      const body = isShorthand ? this.block(this.lineOfPrevious()) : this.closedBlock(first);
      return { kind: 'while', start, end: stream.end, condition, body, isShorthand };
    }
    if (stream.accept('repeat')) {
      const pairing = this.begin(first);
      const body = this.block();
      this.close(pairing, 'until');
      return { kind: 'repeat', start, body, condition: this.expression(), end: stream.end };
    }
    return this.expressionStatement();
  }

  private ifStatement(keyword: Token): If {
    const { stream } = this;
    const clauses: If['clauses'][number][] = [];
    const finish = (isShorthand: boolean, otherwise?: Block): If => ({
      kind: 'if',
      start: keyword.start,
      end: stream.end,
      clauses,
      otherwise,
      isShorthand,
    });
    let pairing: Pairing | undefined;
    do {
      const condition = this.expression();
      const hasThen = stream.accept('then') || (this.dialect.shorthand && stream.accept('do'));
      if (!hasThen && this.allowsShorthand()) {
        // After `elseif`, the shorthand also ends the clauses before it.
        if (pairing) [pairing.closer, this.open] = [stream.previous, pairing.parent];
        const line = this.lineOfPrevious();
        clauses.push({ condition, body: this.block(line) });
        return finish(true, stream.line === line && stream.accept('else') ? this.block(line) : undefined);
      }
      if (!hasThen) stream.expectInLine('then');
      pairing ??= this.begin(keyword);
      clauses.push({ condition, body: this.block() });
    } while (this.acceptOwn('elseif'));
    const otherwise = this.acceptOwn('else') ? this.block() : undefined;
    this.close(pairing);
    return finish(false, otherwise);
  }

  /** The console asks only that the condition end in a parenthesis. */
  private allowsShorthand(): boolean {
    const { kind, value } = this.stream.previous;
    return this.dialect.shorthand && kind === 'symbol' && value === ')';
  }

  private lineOfPrevious(): number {
    return this.stream.line - (this.stream.current.startsLine ? 1 : 0);
  }

  private forStatement(keyword: Token): Statement {
    const { stream } = this;
    const { start } = keyword;
    const names = this.identifierList();
    if (names.length === 1 && stream.accept('=')) {
      const from = this.expression();
      stream.expect(',');
      const to = this.expression();
      const step = stream.accept(',') ? this.expression() : undefined;
      stream.expectInLine('do');
      const body = this.closedBlock(keyword);
      return { kind: 'numericFor', start, end: stream.end, name: names[0], from, to, step, body };
    }
    if (!stream.accept('in')) stream.expected(names.length === 1 ? "'=' or 'in'" : "'in'");
    const values = this.expressionList();
    stream.expectInLine('do');
    const body = this.closedBlock(keyword);
    return { kind: 'genericFor', start, end: stream.end, names, values, body };
  }

  private localStatement(start: number): Statement {
    const { stream } = this;
    const keyword = stream.current;
    if (stream.accept('function')) {
      const name = stream.identifier();
      return { kind: 'localFunction', start, name, value: this.functionBody(keyword), end: stream.end };
    }
    const names = this.identifierList();
    const values = stream.accept('=') ? this.expressionList() : [];
    return { kind: 'local', start, end: stream.end, names, values };
  }

  private functionDeclaration(keyword: Token): Statement {
    const { stream } = this;
    let target: Name | Member = { kind: 'name', ...stream.identifier() };
    let isMethod = false;
    while (!isMethod && ((isMethod = stream.accept(':')) || stream.accept('.'))) {
      const key = stream.identifier();
      target = { kind: 'member', start: target.start, end: key.end, object: target, key };
    }
    const self = isMethod ? { name: 'self', start: target.end, end: target.end } : undefined;
    const value = this.functionBody(keyword, self);
    return { kind: 'functionDeclaration', start: keyword.start, end: value.end, target, isMethod, value };
  }

  private expressionStatement(): Statement {
    const { stream } = this;
    const first = this.suffixed();
    const { start } = first;
    const operator = compoundOperator(stream.word);
    if (operator) {
      this.checkAssignable(first);
      const operatorSpan = stream.advance();
      const value = this.expression();
      return { kind: 'compoundAssignment', start, end: value.end, operator, operatorSpan, target: first, value };
    }
    if (stream.word === '=' || stream.word === ',') {
      const targets = [this.checkAssignable(first)];
      while (stream.accept(',')) targets.push(this.checkAssignable(this.suffixed()));
      stream.expect('=');
      return { kind: 'assignment', start, targets, values: this.expressionList(), end: stream.end };
    }
    if (first.kind !== 'call') stream.fail('syntax error');
    return { kind: 'expression', start, end: first.end, expression: first };
  }

  private checkAssignable(target: Expression): Expression {
    if (target.kind !== 'name' && target.kind !== 'member' && target.kind !== 'index') this.stream.fail('syntax error');
    return target;
  }

  private identifierList(): Identifier[] {
    const names = [this.stream.identifier()];
    while (this.stream.accept(',')) names.push(this.stream.identifier());
    return names;
  }
}
