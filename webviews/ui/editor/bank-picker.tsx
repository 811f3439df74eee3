import type { VNode } from 'preact';
import { Dropdown } from '../toolkit';

interface BankPickerProps {
  count: number;
  bank: number;
  /** Its keys, for the tooltip. */
  shortcut?: string;
  onChange(bank: number): void;
}

/** Nothing at all for a console with one bank. */
export function BankPicker({ count, bank, shortcut, onChange }: BankPickerProps): VNode | null {
  const options = Array.from({ length: count }, (_, index) => `Bank ${index}`);
  const title = shortcut && `Bank (${shortcut})`;
  return count > 1 ? (
    <Dropdown label="Bank" title={title} options={options} selected={bank} onChange={onChange} />
  ) : null;
}
