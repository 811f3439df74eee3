import type { VNode } from 'preact';
import { upTo } from '../../core/editing/score';
import { BankPicker } from '../ui/editor/bank-picker';
import { Dropdown, IconButton, type IconName } from '../ui/toolkit';
import { SettingField } from './setting-field';
import type { PlayAction } from './transport';
import type { ViewProps } from './view-props';

const FROM_START = { path: 'M3 2.5v11M6.5 2.5l7 5.5-7 5.5z' };
const FROM_ROW = { path: 'M1.5 8h4M1.5 4h2M1.5 12h2M8 3.5l6.5 4.5L8 12.5z' };
const SUSTAIN = { path: 'M1.5 11C3 3 13 3 14.5 11M8 10.5v1' };

export function TransportBar({ desk, transport }: ViewProps): VNode {
  const { cart, music, place, score } = desk;
  const { words, trackCount } = score.shape;
  const player = (action: PlayAction, icon: IconName, label: string): VNode => (
    <IconButton
      icon={icon}
      label={label}
      shortcut={desk.keyOf(action)}
      pressed={transport.playing === action}
      onClick={() => (transport.playing === action ? transport.stop() : transport.play(action))}
    />
  );
  return (
    <div class="toolbar" role="toolbar" aria-label="Music">
      <div class="tool-group">
        {player('playSong', FROM_START, `Play the ${music.startsBy === 'track' ? 'track' : 'song'} from its start`)}
        {player('playStep', 'play', `Play from this ${words.step}`)}
        {player('playRow', FROM_ROW, `Play from this ${words.row}`)}
        {player('loopStep', 'sync', `Loop this ${words.step}`)}
        <IconButton
          icon="debug-stop"
          label="Stop"
          shortcut="Space"
          disabled={!transport.playing}
          onClick={transport.stop}
        />
      </div>
      <div class="tool-group">
        <IconButton
          icon="eye"
          label="Follow the playhead"
          shortcut={desk.keyOf('follow')}
          pressed={transport.follow.isOn}
          onClick={transport.follow.toggle}
        />
        {music.canSustain && (
          <IconButton
            icon={SUSTAIN}
            label={`Sustain notes from one ${words.step} to the next`}
            pressed={transport.sustain.isOn}
            onClick={transport.sustain.toggle}
          />
        )}
        <IconButton
          icon="export"
          label="Export the song as WAV"
          shortcut={desk.keyOf('exportWav')}
          onClick={transport.exportWav}
        />
      </div>
      {trackCount > 1 && (
        <div class="tool-group">
          <BankPicker
            count={cart.console.editing.bankCount}
            bank={place.bank}
            onChange={(bank) => desk.goTo({ bank })}
          />
          <Dropdown
            label="Track"
            options={upTo(trackCount).map((track) => `Track ${track}`)}
            selected={place.track}
            onChange={(track) => track !== place.track && desk.goTo({ track, step: 0 })}
          />
        </div>
      )}
      <div class="tool-group fields">
        {music.trackSettings.map((setting) => (
          <SettingField key={setting.label} desk={desk} setting={setting} owner={place.track} />
        ))}
      </div>
    </div>
  );
}
