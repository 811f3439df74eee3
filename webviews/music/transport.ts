import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { wavOf } from '../../core/editing/audition';
import type { MusicCue, MusicPosition } from '../../core/editing/music';
import { usePlayback } from '../ui/editor/playback';
import { useViewState } from '../ui/editor/view-state';
import type { Desk } from './desk';

export type PlayAction = 'playSong' | 'playStep' | 'playRow' | 'loopStep';

export interface Switch {
  readonly isOn: boolean;
  toggle(): void;
}

/** Playing, and all that bears on what is heard. None of it changes the cart. */
export interface Transport {
  /** How the music that is playing was started. */
  readonly playing: PlayAction | undefined;
  readonly position: MusicPosition | undefined;
  readonly follow: Switch;
  readonly sustain: Switch;
  /** By channel. */
  readonly mutes: readonly Switch[];
  readonly solos: readonly Switch[];
  isHeard(channel: number): boolean;
  play(action: PlayAction, step?: number): void;
  stop(): void;
  exportWav(): void;
}

function useSwitch(key: string, initial: boolean): Switch {
  const [isOn, set] = useViewState(key, initial);
  return { isOn, toggle: () => set(!isOn) };
}

function useChannelSwitches(count: number): [number, Switch[]] {
  const [bits, setBits] = useState(0);
  const switches = Array.from({ length: count }, (_, channel) => ({
    isOn: (bits & (1 << channel)) !== 0,
    toggle: () => setBits(bits ^ (1 << channel)),
  }));
  return [bits, switches];
}

export function useTransport(desk: Desk): Transport {
  const { cart, music, place, score } = desk;
  const playback = usePlayback<MusicPosition>();
  const [follow, sustain] = [useSwitch('follow', true), useSwitch('sustain', false)];
  const [muted, mutes] = useChannelSwitches(score.shape.channelCount);
  const [soloed, solos] = useChannelSwitches(score.shape.channelCount);
  const silenced = useRef(0);
  silenced.current = soloed ? ~soloed : muted;
  const started = useRef<PlayAction>('playStep');
  const { position } = playback;

  useLayoutEffect(() => playback.stop(), [place.bank, place.track]);
  useLayoutEffect(() => {
    if (follow.isOn && position && position.step !== place.step) desk.goTo({ step: position.step });
  }, [follow.isOn, position?.step]);
  // A loop moves along with the chosen step.
  useEffect(() => void (playback.isPlaying && started.current === 'loopStep' && play('loopStep')), [place.step]);

  function cueFor(action: PlayAction, step: number): MusicCue {
    const songStart = music.startsBy === 'track' ? 0 : (desk.song?.first ?? step);
    return {
      ...place,
      step: action === 'playSong' ? songStart : step,
      from: action === 'playRow' ? { channel: desk.slot.channel, row: desk.row } : undefined,
      staysOnStep: action === 'loopStep',
      sustains: sustain.isOn,
      muted: () => silenced.current,
    };
  }

  function play(action: PlayAction, step = place.step): void {
    started.current = action;
    cart.attempt(() => playback.play(music.audition(cart.data, cueFor(action, step))));
  }

  async function exportWav(): Promise<void> {
    const { song } = desk;
    if (!song) throw new Error(`There is no music at ${score.shape.words.step} ${place.step} to export.`);
    const name = music.startsBy === 'step' ? [song.first] : [place.track, ...(song.first > 0 ? [song.first] : [])];
    await cart.host.call('saveFile', {
      suffix: `${place.bank > 0 ? `-bank${place.bank}` : ''}-music-${name.join('-')}.wav`,
      filter: { label: 'WAV sound', extensions: ['wav'] },
      bytes: wavOf(music.audition(cart.data, cueFor('playStep', song.first))),
    });
  }

  return {
    playing: playback.isPlaying ? started.current : undefined,
    position,
    follow,
    sustain,
    mutes,
    solos,
    isHeard: (channel) => !(silenced.current & (1 << channel)),
    play,
    stop: () => playback.stop(),
    exportWav: () => cart.attempt(exportWav),
  };
}
