import type { ComponentChildren, VNode } from 'preact';
import './flag-button.css';
import { cssColor } from './grid-picture';

interface FlagButtonProps {
  label: string;
  shortcut: string;
  color: number;
  checked: boolean | 'mixed';
  children: ComponentChildren;
  onClick(): void;
}

/** A round switch in a flag's colour. As in a toolbar, a click leaves the focus where it was. */
export function FlagButton({ label, shortcut, color, checked, children, onClick }: FlagButtonProps): VNode {
  return (
    <button
      class="flag-button"
      role="checkbox"
      aria-label={label}
      aria-checked={checked}
      title={`${label} (${shortcut})`}
      style={{ '--flag': cssColor(color) }}
      onMouseDown={(event) => event.preventDefault()}
      onClick={onClick}
    >
      {children}
    </button>
  );
}
