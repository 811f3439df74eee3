import type { PixelHistory } from '../machine/debugger/pixel-history';
import type { Profile } from '../machine/debugger/profiler';
import type { ReloadOptions, ReloadReport } from '../machine/internals';
import type { CaptureRequest, FrameRange, RamQuery, RamRange, RamSample } from '../machine/session/protocol';

/** What the adapter offers that DAP has no request for. Places are core's: paths with `/`, lines from 1. */
export interface CustomRequests {
  'cartwright/seek'(args: { frame: number }): void;
  /** Takes the cart and its includes as they are now, saved or not. Both options are on if left out. */
  'cartwright/reload'(args: Partial<ReloadOptions>): ReloadReport;
  'cartwright/redraw'(): void;
  'cartwright/pixelHistory'(args: { x: number; y: number }): PixelHistory;
  'cartwright/profile'(args: FrameRange): Profile;
  /** For a live view, with bytes in base64. */
  'cartwright/sampleMemory'(args: RamQuery): RamSample<string>;
  /**
   * The ranges whose change stops the cart, apart from those of `setDataBreakpoints`. `ranges` replaces them; without
   * it they are only told.
   */
  'cartwright/ramBreakpoints'(args: { ranges?: readonly RamRange[] }): { ranges: readonly RamRange[] };
  /** The file's bytes, in base64. */
  'cartwright/capture'(args: CaptureRequest): { data: string };
  'cartwright/recording'(): { text: string; wasEdited: boolean };
}
