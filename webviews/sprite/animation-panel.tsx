import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { frameAt, indexOfFrame } from '../../core/editing/animation';
import { pixelsOf } from '../../core/editing/sprites';
import { CommandButtons } from '../ui/editor/command-buttons';
import { NumberField } from '../ui/toolkit';
import { Panel, type PartProps } from './panel';
import { Thumbnail } from './thumbnail';

const TICK_MS = 1000 / 60;
const LONGEST_INTERVAL = 120;
/** The side of the preview, in CSS pixels. */
const STAGE = 80;

export function AnimationPanel(props: PartProps): VNode {
  const { desk } = props.studio;
  const { previousFrame, play, nextFrame, pingPong, onionSkin } = props.commands;
  const { size, interval, cells } = desk.settings;
  const { frames, page } = desk;
  const index = indexOfFrame(frames, cells);
  const count = index < 0 ? `${frames.length} frames` : `Frame ${index + 1} of ${frames.length}`;
  return (
    <Panel
      title="Animation"
      controls={<CommandButtons label="Playback" commands={[previousFrame, play, nextFrame, pingPong, onionSkin]} />}
    >
      <div class="sprite-animation">
        <Preview {...props} />
        <div class="sprite-fields">
          <div class="sprite-row">
            <span>Size</span>
            <NumberField
              label="W"
              title="Width in sprites of a frame, and of what a click on the sheet selects (Up and Down)"
              value={size.width}
              min={1}
              max={page.width}
              onChange={(width) => desk.resize({ ...size, width })}
            />
            <NumberField
              label="H"
              title="Height in sprites of a frame, and of what a click on the sheet selects (Up and Down)"
              value={size.height}
              min={1}
              max={page.height}
              onChange={(height) => desk.resize({ ...size, height })}
            />
          </div>
          <NumberField
            label="Interval"
            title="How long each frame shows, in sixtieths of a second (Up and Down)"
            value={interval}
            min={1}
            max={LONGEST_INTERVAL}
            onChange={(interval) => desk.set({ interval })}
          />
          <span class="sprite-note">{frames.length > 1 ? count : 'Select several frames'}</span>
        </div>
      </div>
    </Panel>
  );
}

/** The animation while it plays, and otherwise the selected sprites. */
function Preview({ studio: { desk, picture } }: PartProps): VNode {
  const { isPlaying, isPingPong, interval, cells } = desk.settings;
  const { frames } = desk;
  const step = useStep(isPlaying && frames.length > 1, interval * TICK_MS);
  const box = pixelsOf(desk.sprites, isPlaying ? frames[frameAt(step, frames.length, isPingPong)] : cells);
  const scale = STAGE / Math.max(box.width, box.height);
  return (
    <div class="sprite-stage" style={{ width: `${STAGE}px`, height: `${STAGE}px` }}>
      <Thumbnail label="Animation preview" picture={picture} box={box} scale={scale < 1 ? scale : Math.floor(scale)} />
    </div>
  );
}

/** Counts from 0 by the clock, so that it keeps its pace on any display. */
function useStep(isRunning: boolean, stepMs: number): number {
  const [step, setStep] = useState(0);
  useLayoutEffect(() => {
    if (!isRunning) return undefined;
    const start = performance.now();
    let request = 0;
    const tick = (): void => {
      setStep(Math.floor((performance.now() - start) / stepMs));
      request = requestAnimationFrame(tick);
    };
    tick();
    return () => cancelAnimationFrame(request);
  }, [isRunning, stepMs]);
  return step;
}
