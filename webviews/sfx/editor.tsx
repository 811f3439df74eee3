import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { penColumns } from '../../core/editing/tracker';
import type { EditorProps } from '../ui/editor/start';
import { useViewState } from '../ui/editor/view-state';
import { useSize } from '../ui/use-size';
import { useDesk } from './desk';
import { Graph } from './graph';
import { Overview } from './overview';
import { PenBar } from './pen-bar';
import { Piano } from './piano';
import { SettingsBar } from './settings';
import './sfx.css';
import { SoundTracker } from './sound-tracker';
import { StatusLine } from './status-line';
import { type Panes, Toolbar } from './toolbar';
import { WavePanel } from './wave-panel';

/** From this width on, the overview stands beside the sound. */
const WIDE = 1000;

export function SoundEditor({ cart }: EditorProps): VNode {
  const desk = useDesk(cart);
  const { sound, sounds } = desk;
  const [panes, setPanes] = useViewState<Panes>('panes', { overview: true, graph: true, tracker: !sounds.waves });
  const page = useRef<HTMLDivElement>(null);
  const isWide = useSize(page).width >= WIDE;
  const hasGraph = panes.graph || !sound.hasTracker;
  const overview = panes.overview && <Overview desk={desk} />;
  const waves = sounds.waves && <WavePanel desk={desk} waves={sounds.waves} />;
  return (
    <div class={`sound-editor ${isWide ? 'wide' : 'narrow'}`} ref={page}>
      <Toolbar desk={desk} panes={panes} onPanes={setPanes} />
      <div class="sound-body">
        {(overview || (isWide && waves)) && (
          <aside>
            {overview}
            {isWide && waves}
          </aside>
        )}
        <main>
          <SettingsBar desk={desk} />
          {penColumns(sound.part).length > 0 && <PenBar desk={desk} />}
          {hasGraph && <Graph desk={desk} />}
          {panes.tracker && sound.hasTracker && <SoundTracker desk={desk} isAlone={!hasGraph} />}
          {!isWide && waves}
          {sound.keyboard && <Piano desk={desk} keyboard={sound.keyboard} octaves={isWide ? 8 : 4} />}
        </main>
      </div>
      <StatusLine desk={desk} />
    </div>
  );
}
