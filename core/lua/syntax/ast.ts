import type { Span } from '../../cart/source';

/** A name that is not itself an expression: a declared local, a field, a label. Empty where it is missing. */
export interface Identifier extends Span {
  readonly name: string;
}

export type Expression =
  | Constant
  | NumberLiteral
  | StringLiteral
  | FunctionNode
  | TableConstructor
  | Binary
  | Unary
  | Parenthesized
  | Name
  | Member
  | Index
  | Call;

/** `missing` stands where a syntax error left no expression. */
export interface Constant extends Span {
  readonly kind: 'nil' | 'true' | 'false' | 'vararg' | 'missing';
}

export interface NumberLiteral extends Span {
  readonly kind: 'number';
  readonly text: string;
}

export interface StringLiteral extends Span {
  readonly kind: 'string';
  readonly value: string;
}

/** A function, or a whole chunk. */
export interface FunctionNode extends Span {
  readonly kind: 'function';
  /** A method's first parameter is an unwritten `self` with an empty span. */
  readonly parameters: readonly Identifier[];
  readonly isVararg: boolean;
  readonly body: Block;
}

export interface TableConstructor extends Span {
  readonly kind: 'table';
  readonly fields: readonly TableField[];
}

export type TableField = Span & { readonly value: Expression } & (
    | { readonly kind: 'item' }
    | { readonly kind: 'named'; readonly key: Identifier }
    | { readonly kind: 'keyed'; readonly key: Expression }
  );

/** One spelling each: `!=` is `~=`, `^^` is `~`, and `\` is `//`. */
export type BinaryOperator = ArithmeticOperator | ComparisonOperator | '..' | 'and' | 'or';
export type ComparisonOperator = '==' | '~=' | '<' | '<=' | '>' | '>=';
export type ArithmeticOperator = '+' | '-' | '*' | '/' | '//' | '%' | '^' | BitwiseOperator;
export type BitwiseOperator = '&' | '|' | '~' | '<<' | '>>' | '>>>' | '<<>' | '>><';
export type UnaryOperator = '-' | '~' | '#' | 'not' | PeekOperator;
export type PeekOperator = '@' | '%' | '$';

export interface Binary extends Span {
  readonly kind: 'binary';
  readonly operator: BinaryOperator;
  readonly operatorSpan: Span;
  readonly left: Expression;
  readonly right: Expression;
}

export interface Unary extends Span {
  readonly kind: 'unary';
  readonly operator: UnaryOperator;
  readonly operand: Expression;
}

export interface Parenthesized extends Span {
  readonly kind: 'parenthesized';
  readonly inner: Expression;
}

export interface Name extends Identifier {
  readonly kind: 'name';
}

export interface Member extends Span {
  readonly kind: 'member';
  readonly object: Expression;
  readonly key: Identifier;
}

export interface Index extends Span {
  readonly kind: 'index';
  readonly object: Expression;
  readonly key: Expression;
}

export interface Call extends Span {
  readonly kind: 'call';
  /** With a `method`, the object that it is called on. For `?`, the name `print` with the span of the `?`. */
  readonly callee: Expression;
  readonly method?: Identifier;
  readonly args: readonly Expression[];
  /** `f(x)`, `f"x"` or `f{x}`, and `?x`. */
  readonly style: 'parentheses' | 'bare' | 'print';
  /** Where the `(` or the bare argument begins. */
  readonly argsStart: number;
}

/** Its span reaches from the token before it to the token after it. */
export interface Block extends Span {
  readonly kind: 'block';
  readonly statements: readonly Statement[];
}

export type Statement =
  | Local
  | LocalFunction
  | FunctionDeclaration
  | Assignment
  | CompoundAssignment
  | ExpressionStatement
  | Do
  | If
  | While
  | Repeat
  | NumericFor
  | GenericFor
  | Return
  | Break
  | Goto
  | Label;

export interface Local extends Span {
  readonly kind: 'local';
  readonly names: readonly Identifier[];
  readonly values: readonly Expression[];
}

export interface LocalFunction extends Span {
  readonly kind: 'localFunction';
  readonly name: Identifier;
  readonly value: FunctionNode;
}

export interface FunctionDeclaration extends Span {
  readonly kind: 'functionDeclaration';
  readonly target: Name | Member;
  readonly isMethod: boolean;
  readonly value: FunctionNode;
}

export interface Assignment extends Span {
  readonly kind: 'assignment';
  readonly targets: readonly Expression[];
  readonly values: readonly Expression[];
}

export interface CompoundAssignment extends Span {
  readonly kind: 'compoundAssignment';
  readonly operator: ArithmeticOperator | '..';
  readonly operatorSpan: Span;
  readonly target: Expression;
  readonly value: Expression;
}

/** Anything but a call is also a syntax error; it is kept because editors meet half-typed lines. */
export interface ExpressionStatement extends Span {
  readonly kind: 'expression';
  readonly expression: Expression;
}

export interface Do extends Span {
  readonly kind: 'do';
  readonly body: Block;
}

export interface If extends Span {
  readonly kind: 'if';
  readonly clauses: readonly { readonly condition: Expression; readonly body: Block }[];
  readonly otherwise?: Block;
  readonly isShorthand: boolean;
}

export interface While extends Span {
  readonly kind: 'while';
  readonly condition: Expression;
  readonly body: Block;
  readonly isShorthand: boolean;
}

export interface Repeat extends Span {
  readonly kind: 'repeat';
  readonly body: Block;
  readonly condition: Expression;
}

export interface NumericFor extends Span {
  readonly kind: 'numericFor';
  readonly name: Identifier;
  readonly from: Expression;
  readonly to: Expression;
  readonly step?: Expression;
  readonly body: Block;
}

export interface GenericFor extends Span {
  readonly kind: 'genericFor';
  readonly names: readonly Identifier[];
  readonly values: readonly Expression[];
  readonly body: Block;
}

export interface Return extends Span {
  readonly kind: 'return';
  readonly values: readonly Expression[];
}

export interface Break extends Span {
  readonly kind: 'break';
}

export interface Goto extends Span {
  readonly kind: 'goto';
  readonly label: Identifier;
  /** Filled in by the parser once the whole function is read. */
  target?: Label;
}

export interface Label extends Span {
  readonly kind: 'label';
  readonly name: Identifier;
}

export type Node = Expression | Statement | Block;
