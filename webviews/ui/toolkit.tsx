// The only module that knows the widget toolkit, so that another can take its place.
import '@vscode/codicons/dist/codicon.css';
import { provideVSCodeDesignSystem, vsCodeButton, vsCodeTextField } from '@vscode/webview-ui-toolkit';
import { h, type VNode } from 'preact';
import './base.css';

provideVSCodeDesignSystem().register(vsCodeButton(), vsCodeTextField());

/** A codicon, by name. It is decoration: its meaning belongs in a label beside it. */
export function Icon({ name }: { name: string }): VNode {
  return <span class={`codicon codicon-${name}`} aria-hidden="true" />;
}

interface IconButtonProps {
  icon: string;
  label: string;
  disabled?: boolean;
  onClick(): void;
}

/** As in VS Code's own toolbars, a click leaves the focus where it was. */
export function IconButton({ icon, label, disabled = false, onClick }: IconButtonProps): VNode {
  const props = {
    appearance: 'icon',
    'aria-label': label,
    title: label,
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
