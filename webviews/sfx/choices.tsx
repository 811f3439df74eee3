import type { VNode } from 'preact';
import { clamp } from '../../core/editing/grid';
import { takeKey } from '../ui/editor/keys';
import { Icon } from '../ui/toolkit';

interface Choice {
  readonly text: string;
  readonly title: string;
  /** An SVG path, in place of the text. */
  readonly icon?: string;
  readonly color?: string;
}

interface ChoicesProps {
  readonly label: string;
  readonly choices: readonly Choice[];
  readonly chosen: number;
  onChoose(index: number, withShift: boolean): void;
}

/** A row of small buttons of which one is on. As in a toolbar, a click leaves the focus where it was. */
export function Choices({ label, choices, chosen, onChoose }: ChoicesProps): VNode {
  const step = (by: number) => (event: KeyboardEvent) => {
    const index = clamp(chosen + by, 0, choices.length - 1);
    (event.currentTarget as HTMLElement).querySelectorAll<HTMLElement>('[role=radio]')[index].focus();
    onChoose(index, false);
  };
  const keys = {
    Left: step(-1),
    Up: step(-1),
    Right: step(1),
    Down: step(1),
    'Shift+Enter': () => onChoose(chosen, true),
  };
  return (
    <div class="choices" role="radiogroup" aria-label={label} onKeyDown={(event) => takeKey(event, keys)}>
      <span aria-hidden="true">{label}</span>
      {choices.map(({ text, title, icon, color }, index) => (
        <span
          role="radio"
          tabIndex={index === Math.min(chosen, choices.length - 1) ? 0 : -1}
          aria-checked={index === chosen}
          aria-label={title.split('\n')[0]}
          title={title}
          style={color && { '--choice-color': color }}
          onMouseDown={(event) => event.preventDefault()}
          onClick={({ shiftKey }) => onChoose(index, shiftKey)}
        >
          {icon ? <Icon name={{ path: icon }} /> : text}
        </span>
      ))}
    </div>
  );
}
