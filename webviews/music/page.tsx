import type { VNode } from 'preact';
import { type KeyBindings, useKeys } from '../ui/editor/keys';
import type { EditorProps } from '../ui/editor/start';
import { Arrangement } from './arrangement/arrangement';
import { stepPart } from './arrangement/commands';
import { Overview } from './arrangement/overview';
import { PartPalette } from './arrangement/part-palette';
import { useDesk } from './desk';
import { Mentions } from './mentions';
import './music.css';
import { Notes } from './notes/notes';
import { StatusLine } from './status-line';
import { type PlayAction, useTransport } from './transport';
import { TransportBar } from './transport-bar';
import type { ViewProps } from './view-props';

/** The keys that work wherever the focus is. */
function pageKeys({ desk, transport }: ViewProps): KeyBindings {
  const playOrStop = (action: PlayAction) => (): void =>
    transport.playing ? transport.stop() : transport.play(action);
  return {
    ...desk.bind({
      playSong: playOrStop('playSong'),
      playStep: playOrStop('playStep'),
      playRow: playOrStop('playRow'),
      loopStep: playOrStop('loopStep'),
      follow: transport.follow.toggle,
      previousStep: () => desk.goTo({ step: desk.place.step - 1 }),
      nextStep: () => desk.goTo({ step: desk.place.step + 1 }),
      previousPart: () => stepPart(desk, -1),
      nextPart: () => stepPart(desk, 1),
      openSound: () => desk.openSound(),
      exportWav: transport.exportWav,
    }),
    ...Object.fromEntries(transport.mutes.map(({ toggle }, channel) => [`Alt+${channel + 1}`, toggle])),
    ...Object.fromEntries(transport.solos.map(({ toggle }, channel) => [`Alt+Shift+${channel + 1}`, toggle])),
  };
}

export function MusicPage({ cart }: EditorProps): VNode {
  const desk = useDesk(cart);
  const view = { desk, transport: useTransport(desk) };
  const keys = pageKeys(view);
  useKeys(keys);
  return (
    <div class="music">
      <TransportBar {...view} />
      <Overview {...view} />
      <div class="music-body">
        <div class="music-side">
          <Arrangement {...view} />
          <Mentions desk={desk} />
          <PartPalette desk={desk} />
        </div>
        <Notes {...view} pageKeys={keys} />
      </div>
      <StatusLine desk={desk} />
    </div>
  );
}
