import { useEffect, useState } from 'preact/hooks';
import type { Audition } from '../../../core/editing/audition';
import type { SoundFormat } from '../../../core/machine/machine';
import { useRedraw } from '../use-redraw';

/** How much is rendered ahead of the ear: an edit is heard after this long, and a page may stall for this long. */
const LEAD_SECONDS = 0.12;
const START_SECONDS = 0.02;
const FADE_SECONDS = 0.004;
const PUMP_MS = 15;

interface Run<Position> {
  readonly audition: Audition<Position>;
  readonly context: AudioContext;
  readonly volume: GainNode;
  readonly timer: number;
  /** The positions that are rendered but not yet heard, each with its time on the context's clock. */
  readonly marks: { readonly time: number; readonly position: Position | undefined }[];
  /** In samples on the context's clock, so that buffers join without a gap. */
  renderedTo: number;
}

/** By sample rate. A context at the console's own rate resamples the whole stream, not each buffer by itself. */
const contexts = new Map<number, AudioContext>();

function contextFor({ sampleRate }: SoundFormat): AudioContext {
  const context = contexts.get(sampleRate) ?? new AudioContext({ sampleRate });
  contexts.set(sampleRate, context);
  if (context.state === 'suspended') void context.resume();
  return context;
}

/** Plays one audition at a time. For two at once, such as a song and the note being typed, use two. */
export class Playback<Position> {
  /** Of what is being heard now. */
  position: Position | undefined;
  private run: Run<Position> | undefined;

  constructor(private readonly changed: () => void) {}

  get isPlaying(): boolean {
    return this.run !== undefined;
  }

  play(audition: Audition<Position>): void {
    this.stop();
    const context = contextFor(audition.format);
    const volume = new GainNode(context);
    volume.connect(context.destination);
    const timer = window.setInterval(() => this.pump(), PUMP_MS);
    this.run = { audition, context, volume, timer, marks: [], renderedTo: 0 };
    this.pump();
    this.changed();
  }

  release(): void {
    this.run?.audition.release?.();
  }

  stop(): void {
    if (!this.run) return;
    const { context, volume, timer } = this.run;
    window.clearInterval(timer);
    volume.gain.setTargetAtTime(0, context.currentTime, FADE_SECONDS);
    window.setTimeout(() => volume.disconnect(), 2000 * LEAD_SECONDS);
    this.run = this.position = undefined;
    this.changed();
  }

  private pump(): void {
    const { run } = this;
    if (!run) return;
    const { audition, context, marks } = run;
    this.renderAhead(run);

    const heardTo = context.currentTime - context.outputLatency;
    if (audition.state === 'ended' && heardTo * context.sampleRate >= run.renderedTo) return this.stop();
    const heard = marks.splice(0, marks.findLastIndex(({ time }) => time <= heardTo) + 1).at(-1);
    if (!heard || JSON.stringify(heard.position) === JSON.stringify(this.position)) return;
    this.position = heard.position;
    this.changed();
  }

  private renderAhead(run: Run<Position>): void {
    const { audition, context, volume, marks } = run;
    const { sampleRate, channels } = audition.format;
    const now = context.currentTime * sampleRate;
    while (audition.state !== 'ended' && run.renderedTo < now + LEAD_SECONDS * sampleRate) {
      // At the start, and after a stall.
      if (run.renderedTo <= now) run.renderedTo = Math.ceil(now + START_SECONDS * sampleRate);
      const samples = audition.render();
      const buffer = context.createBuffer(channels, samples.length / channels, sampleRate);
      for (let channel = 0; channel < channels; channel++) {
        const side = buffer.getChannelData(channel);
        for (let i = 0; i < side.length; i++) side[i] = samples[i * channels + channel];
      }
      const source = new AudioBufferSourceNode(context, { buffer });
      const time = run.renderedTo / sampleRate;
      source.connect(volume);
      source.start(time);
      marks.push({ time, position: audition.position });
      run.renderedTo += buffer.length;
    }
  }
}

/** Draws the component again when the playback starts, moves or stops. It stops when the component or page goes. */
export function usePlayback<Position>(): Playback<Position> {
  const redraw = useRedraw();
  const [playback] = useState(() => new Playback<Position>(redraw));
  useEffect(() => {
    const stop = (): void => playback.stop();
    window.addEventListener('pagehide', stop);
    return () => {
      window.removeEventListener('pagehide', stop);
      stop();
    };
  }, [playback]);
  return playback;
}
