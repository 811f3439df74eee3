import type { VNode } from 'preact';
import type { Mark } from '../../../core/editing/music';
import { NO_PART, partNumber } from '../../../core/editing/score';
import { loops, songAt } from '../../../core/editing/songs';
import { Icon, type IconName } from '../../ui/toolkit';
import { capital, type Desk } from '../desk';
import { toggleMark } from './commands';
import { hueOf } from './part-look';

const MARK_ICONS: Record<Mark['icon'], IconName> = {
  loopStart: { path: 'M4 13V8a3 3 0 0 1 3-3h6M10 2l3 3-3 3' },
  loopEnd: { path: 'M12 3v5a3 3 0 0 1-3 3H3M6 8l-3 3 3 3' },
  stop: { path: 'M4.5 4.5h7v7h-7z' },
};

interface StepRowProps {
  readonly desk: Desk;
  readonly index: number;
  readonly isHeard: boolean;
  /** By part. */
  readonly melodies: readonly string[];
  /** Of a number being typed at the cursor. */
  readonly firstDigit: number | undefined;
}

export const cellId = (step: number, channel: number): string => `step-${step}-${channel}`;

export function StepRow({ desk, index, isHeard, melodies, firstDigit }: StepRowProps): VNode {
  const { score, music, place, range, slot } = desk;
  const { words } = score.shape;
  const { parts, marks } = score.step(place.track, index);
  const song = songAt(desk.songs, index);
  const repeats = song && loops(song) && index >= (song.next ?? 0);
  return (
    <div
      role="row"
      class={`step${isHeard ? ' heard' : ''}${repeats ? ' repeats' : ''}`}
      aria-selected={range.first <= index && index <= range.last}
      data-step={index}
    >
      <span role="rowheader">{String(index).padStart(2, '0')}</span>
      {parts.map((part, channel) => {
        const number = part === NO_PART ? '··' : partNumber(score.shape, part);
        const name = part === NO_PART ? 'off' : `${words.part} ${number}`;
        const label = `${capital(words.step)} ${index}, channel ${channel}: ${name}`;
        const isCursor = index === slot.step && channel === slot.channel;
        return (
          <span
            role="gridcell"
            key={channel}
            id={cellId(index, channel)}
            class={`slot${part === NO_PART ? '' : ' tinted'}${isCursor ? ' cursor' : ''}`}
            style={hueOf(part)}
            aria-label={label}
            title={`${label}. Type two digits to change it.`}
            data-channel={channel}
          >
            {isCursor && firstDigit !== undefined ? `${firstDigit}_` : number}
            {melodies[part] && (
              <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
                <path d={melodies[part]} />
              </svg>
            )}
          </span>
        );
      })}
      {music.marks.length > 0 && (
        <span role="gridcell" class="marks">
          {music.marks.map(({ label, icon, key }, mark) => (
            <span
              role="switch"
              key={mark}
              class={`mark ${icon}`}
              aria-checked={(marks & (1 << mark)) !== 0}
              aria-label={`${label} at ${words.step} ${index}`}
              title={`${label} (${key})`}
              onClick={() => toggleMark(desk, index, mark)}
            >
              <Icon name={MARK_ICONS[icon]} />
            </span>
          ))}
        </span>
      )}
    </div>
  );
}
