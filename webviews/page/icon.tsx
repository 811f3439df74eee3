import type { VNode } from 'preact';

/** Strokes on a grid of 24. A font of icons would be larger than the rest of the page's script. */
const PATHS = {
  play: 'M8 5v14l11-7z',
  sound: 'M4 9v6h4l5 4V5L8 9zM16.5 9q2 3 0 6M19.5 6q4 6 0 12',
  muted: 'M4 9v6h4l5 4V5L8 9zM17 9.5l5 5M22 9.5l-5 5',
  restart: 'M5 12a7 7 0 1 0 2.5-5.4L5 9M5 4v5h5',
  fullScreen: 'M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5',
  pad: 'M9 3h6v6h6v6h-6v6H9v-6H3V9h6z',
  pause: 'M9 6v12M15 6v12',
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }): VNode {
  return (
    <svg viewBox="0 0 24 24" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
