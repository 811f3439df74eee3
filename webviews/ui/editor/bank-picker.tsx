import type { VNode } from 'preact';
import { Dropdown } from '../toolkit';

interface BankPickerProps {
  count: number;
  bank: number;
  onChange(bank: number): void;
}

/** Nothing at all for a console with one bank. */
export function BankPicker({ count, bank, onChange }: BankPickerProps): VNode | null {
  const options = Array.from({ length: count }, (_, index) => `Bank ${index}`);
  return count > 1 ? <Dropdown label="Bank" options={options} selected={bank} onChange={onChange} /> : null;
}
