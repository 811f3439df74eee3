import type { Console } from '../../core/consoles/console';
import { AT_STATEMENT, BETWEEN_FRAMES, type Moment } from '../../core/machine/history/moment';
import type { Timeline } from '../../core/machine/history/timeline';

/**
 * Chooses what to show of a machine that stands still. The half-drawn picture lacks effects that a console applies
 * row by row as it presents a frame, so the presented one stays up until something has been drawn over it.
 */
export class StillPicture {
  private frameStart: Moment;
  /** The half-drawn picture of a frame before anything was drawn in it. */
  private untouched: { readonly frame: number; readonly rgba: Uint8Array } | undefined;

  constructor(
    private readonly timeline: Timeline,
    private readonly screen: Console['screen'],
  ) {
    this.frameStart = timeline.now;
  }

  /** To be called when playing or a journey, rather than an edit, has brought the machine to where it is. */
  moved(): void {
    const { now } = this.timeline;
    this.frameStart = now.phase === BETWEEN_FRAMES ? now : this.frameStart;
  }

  choose(): 'presented' | 'current' {
    const { machine } = this.timeline;
    const rgba = new Uint8Array(this.screen.width * this.screen.height * 4);
    machine.render(rgba, 'current');
    if (this.isAtFrameStart) this.untouched = { frame: machine.frame, rgba };
    const { untouched } = this;
    const isSame = untouched?.frame === machine.frame && untouched.rgba.every((byte, index) => byte === rgba[index]);
    return isSame ? 'presented' : 'current';
  }

  /** A debugger pauses at the first statement of the next frame rather than between two. */
  private get isAtFrameStart(): boolean {
    const { era, frame, steps, phase } = this.timeline.now;
    const start = this.frameStart;
    if (era !== start.era || frame !== start.frame) return false;
    return phase === BETWEEN_FRAMES || (phase === AT_STATEMENT && steps === start.steps + 1);
  }
}
