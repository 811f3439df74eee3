// The only module that knows the widget toolkit, so that another can take its place.
import '@vscode/codicons/dist/codicon.css';
import {
  provideVSCodeDesignSystem,
  vsCodeButton,
  vsCodeCheckbox,
  vsCodeDropdown,
  vsCodeOption,
  vsCodeTextField,
} from '@vscode/webview-ui-toolkit';
import { type ComponentChildren, h, type RefObject, type VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import './base.css';

provideVSCodeDesignSystem().register(
  vsCodeButton(),
  vsCodeCheckbox(),
  vsCodeDropdown(),
  vsCodeOption(),
  vsCodeTextField(),
);

/** A codicon's name, or where there is none, an SVG path to stroke on a grid of 16. */
export type IconName = string | { readonly path: string };

/** It is decoration: its meaning belongs in a label beside it. */
export function Icon({ name }: { name: IconName }): VNode {
  if (typeof name === 'string') return <span class={`codicon codicon-${name}`} aria-hidden="true" />;
  return (
    <svg class="drawn-icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={name.path} />
    </svg>
  );
}

interface IconButtonProps {
  icon: IconName;
  label: string;
  /** Its key, for the tooltip. */
  shortcut?: string;
  /** Makes it a switch. */
  pressed?: boolean;
  disabled?: boolean;
  onClick(): void;
}

/** As in VS Code's own toolbars, a click leaves the focus where it was. */
export function IconButton({ icon, label, shortcut, pressed, disabled = false, onClick }: IconButtonProps): VNode {
  const props = {
    appearance: 'icon',
    'aria-label': label,
    'aria-pressed': pressed === undefined ? undefined : String(pressed),
    title: shortcut ? `${label} (${shortcut})` : label,
    disabled,
    onClick: disabled ? undefined : onClick,
    onMouseDown: (event: Event) => event.preventDefault(),
  };
  return h('vscode-button', props, <Icon name={icon} />) as VNode;
}

interface TextFieldProps {
  /** Shown while the field is empty, and read out by screen readers. */
  label: string;
  onInput(text: string): void;
}

export function TextField({ label, onInput }: TextFieldProps): VNode {
  const props = {
    placeholder: label,
    onInput: (event: Event) => onInput((event.currentTarget as HTMLInputElement).value),
  };
  return h('vscode-text-field', props, label) as VNode;
}

export function Button({ children, onClick }: { children: ComponentChildren; onClick(): void }): VNode {
  return h('vscode-button', { appearance: 'secondary', onClick }, children) as VNode;
}

interface CheckboxProps {
  label: string;
  title?: string;
  checked: boolean;
  onChange(checked: boolean): void;
}

export function Checkbox({ label, title, checked, onChange }: CheckboxProps): VNode {
  // The toolkit also reports the changes that we make ourselves.
  const report = ({ currentTarget }: Event): unknown =>
    (currentTarget as HTMLInputElement).checked !== checked && onChange(!checked);
  return h('vscode-checkbox', { title, checked, onChange: report }, label) as VNode;
}

/** As a prop, a value would be put back at every redraw, which a playhead brings about while one is still typing. */
function useValue(value: number): RefObject<HTMLInputElement | null> {
  const field = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    if (field.current) field.current.value = String(value);
  }, [value]);
  return field;
}

interface DropdownProps {
  /** The tooltip, and what screen readers say. */
  label: string;
  /** Another tooltip, to name a key. */
  title?: string;
  options: readonly string[];
  selected: number;
  onChange(selected: number): void;
}

export function Dropdown({ label, title = label, options, selected, onChange }: DropdownProps): VNode {
  const report = ({ currentTarget }: Event): void => onChange((currentTarget as HTMLSelectElement).selectedIndex);
  const children = options.map((text, index) =>
    h('vscode-option', { key: index, value: String(index), selected: index === selected }, text),
  );
  return h(
    'vscode-dropdown',
    { 'aria-label': label, title, ref: useValue(selected), onChange: report },
    children,
  ) as VNode;
}

interface NumberFieldProps {
  label: string;
  title?: string;
  value: number;
  min: number;
  max: number;
  onChange(value: number): void;
}

/** A whole number, typed or stepped with the up and down keys. What is out of range is brought within it. */
export function NumberField({ label, title, value, min, max, onChange }: NumberFieldProps): VNode {
  const take = ({ currentTarget }: Event, wanted: number): void => {
    const next = Number.isFinite(wanted) ? Math.max(min, Math.min(Math.round(wanted), max)) : value;
    (currentTarget as HTMLInputElement).value = String(next);
    if (next !== value) onChange(next);
  };
  const props = {
    ref: useValue(value),
    size: Math.max(String(min).length, String(max).length),
    onChange: (event: Event) => take(event, parseFloat((event.currentTarget as HTMLInputElement).value)),
    onKeyDown(event: KeyboardEvent) {
      const step = Number(event.key === 'ArrowUp') - Number(event.key === 'ArrowDown');
      if (step === 0) return;
      event.preventDefault();
      take(event, value + step);
    },
  };
  return (
    <span class="number-field" title={title ?? label}>
      <span aria-hidden="true">{label}</span>
      {h('vscode-text-field', props, label)}
    </span>
  );
}
