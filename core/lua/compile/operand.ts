import type { Origin } from './site';

/** A value in generated code. Its code is free of effects and cheap to repeat: a register or a constant. */
export interface Operand {
  readonly code: string;
  /** Where known. A `number` is a bare JS number. */
  readonly type?: 'nil' | 'boolean' | 'number' | 'string' | 'function' | 'table';
  readonly isConstant?: boolean;
  /** The value of a constant `number`. */
  readonly number?: number;
  /** The value of a constant such as 2.0, which is boxed. */
  readonly wholeFloat?: number;
  /** The value of a constant `string`. */
  readonly text?: string;
  readonly origin?: Origin;
}

export const NIL: Operand = { code: 'undefined', type: 'nil', isConstant: true };

export function numberOperand(number: number): Operand {
  return { code: number < 0 ? `(${number})` : String(number), type: 'number', isConstant: true, number };
}

/** The only way by which a cart's text gets into generated code. */
export function quote(text: string): string {
  return JSON.stringify(text);
}

export function stringOperand(text: string): Operand {
  return { code: quote(text), type: 'string', isConstant: true, text };
}

/** The tests that all of the operands are bare numbers; none where that is known. */
export function numberTests(...operands: Operand[]): string[] {
  return [...new Set(operands.filter(({ type }) => type !== 'number').map(({ code }) => `typeof ${code}==="number"`))];
}

export function truthOf({ code, type }: Operand): string {
  if (type === undefined) return `${code}!==undefined&&${code}!==false`;
  return type === 'boolean' ? code : String(type !== 'nil');
}
