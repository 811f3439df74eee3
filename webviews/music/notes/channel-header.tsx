import type { VNode } from 'preact';
import { slotsOf, giveFreePart } from '../../../core/editing/arranging';
import { NO_PART, partNumber } from '../../../core/editing/score';
import { Icon, IconButton } from '../../ui/toolkit';
import { hueOf } from '../arrangement/part-look';
import { capital } from '../desk';
import { SettingField } from '../setting-field';
import type { ViewProps } from '../view-props';

const SOLO = { path: 'M2.5 13.5V8a5.5 5.5 0 0 1 11 0v5.5h-3v-4h3M2.5 9.5h3v4h-3' };

export function ChannelHeader({ desk, transport, channel }: ViewProps & { channel: number }): VNode {
  const { score, music, lanes } = desk;
  const { words } = score.shape;
  const part = desk.partOn(channel);
  const sound = desk.soundOf(part);
  const uses = part === NO_PART ? 0 : slotsOf(score, part).length;
  const { remark } = lanes[channel];
  const [mute, solo] = [transport.mutes[channel], transport.solos[channel]];

  function addPart(): void {
    desk.goToChannel(channel);
    desk.change(() => giveFreePart(score, desk.slot));
  }

  return (
    <div class="channel-header" role="group" aria-label={`Channel ${channel}`}>
      {part === NO_PART ? (
        <button class="link channel-part" title={`Give this channel the next free ${words.part} (N)`} onClick={addPart}>
          New {words.part}
        </button>
      ) : (
        <span class="channel-part tinted" style={hueOf(part)} onClick={() => desk.goToChannel(channel)}>
          {capital(words.part)} {partNumber(score.shape, part)}
          {uses > 1 && <small title={`It is played in ${uses} places, and an edit changes them all.`}>×{uses}</small>}
        </span>
      )}
      <div class="tool-group">
        <IconButton
          icon={transport.isHeard(channel) ? 'unmute' : 'mute'}
          label={`Mute channel ${channel}`}
          shortcut={`Alt+${channel + 1}`}
          pressed={mute.isOn}
          onClick={mute.toggle}
        />
        <IconButton
          icon={SOLO}
          label={`Solo channel ${channel}`}
          shortcut={`Alt+Shift+${channel + 1}`}
          pressed={solo.isOn}
          onClick={solo.toggle}
        />
        <IconButton
          icon="go-to-file"
          label={sound === undefined ? 'Edit the sound' : `Edit sound ${sound}`}
          shortcut={desk.keyOf('openSound')}
          disabled={sound === undefined}
          onClick={() => desk.openSound(part)}
        />
      </div>
      {!lanes[channel].grid.isOff &&
        music.partSettings.map((setting) => (
          <SettingField key={`${setting.label} ${part}`} desk={desk} setting={setting} owner={part} />
        ))}
      {remark && (
        <span class={remark.isWarning ? 'channel-remark warning' : 'channel-remark'} title={remark.title}>
          {remark.isWarning && <Icon name="warning" />}
          {remark.text}
        </span>
      )}
    </div>
  );
}
