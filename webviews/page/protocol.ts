import type { Archive } from '../../core/export/page/archive';
import type { ControlEvent } from '../../core/machine/input-collector';

export interface Start extends Pick<Archive, 'manifest' | 'files'> {
  readonly stored: ReadonlyMap<string, string>;
  /** With one, the date is fixed too, as under `cartwright run`. */
  readonly seed?: number;
  readonly lastFrame?: number;
}

export type ToMachine =
  | ({ readonly kind: 'start' } & Start)
  | { readonly kind: 'control'; readonly event: ControlEvent }
  | { readonly kind: 'pause'; readonly isPaused: boolean }
  | { readonly kind: 'speaker'; readonly port: MessagePort };

export type FromMachine =
  | { readonly kind: 'picture'; readonly image: ImageData; readonly border?: Uint32Array }
  | { readonly kind: 'store'; readonly entries: readonly (readonly [string, string])[] }
  | { readonly kind: 'finished'; readonly error?: string };
