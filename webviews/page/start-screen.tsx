import type { VNode } from 'preact';
import type { Manifest } from '../../core/export/page/archive';
import { keyLabel } from '../player/keyboard';
import { Icon } from './icon';

interface StartScreenProps {
  readonly manifest: Manifest;
  readonly showsKeys: boolean;
  start(): void;
}

export function StartScreen({
  manifest: { title, byline, label, console },
  showsKeys,
  start,
}: StartScreenProps): VNode {
  return (
    <button class="start" aria-label={`Play ${title}`} onClick={start}>
      {label && <img src={label} alt="" />}
      <span class="play">
        <Icon name="play" />
      </span>
      <span class="credits">
        <strong>{title}</strong>
        {byline && <span>{byline}</span>}
        {showsKeys && (
          <span class="keys">
            {console.buttons.map(({ name, keys: [[code]] }) => (
              <span key={name}>
                <kbd>{keyLabel(code)}</kbd>
                {!code.startsWith('Arrow') && name}
              </span>
            ))}
          </span>
        )}
      </span>
    </button>
  );
}
