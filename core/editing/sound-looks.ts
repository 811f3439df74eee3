// How the waveforms and effects that several consoles have are shown, by their names. Icons are SVG paths to stroke
// on a grid of 16.

export const WAVEFORM_ICONS: Readonly<Record<string, string>> = {
  triangle: 'M1 12 4.5 4 8 12l3.5-8L15 12',
  'tilted saw': 'M1 12 6.5 4 8 12l5.5-8L15 12',
  saw: 'M1 12 8 4v8l7-8v8',
  square: 'M1.5 11.5v-7H8v7h6.5v-7',
  pulse: 'M1 11.5h2.5v-7h3v7H15',
  organ: 'M1 12 4.5 4 8 12l3.5-4L15 12',
  noise: 'M1 8l2-4 1.5 8L6 6l2 4 1.5-7L11 13l2-7 2 3',
  phaser: 'M1 8l2-5 2 10L7 5l2 6 2-4 2 2 2-1',
  sine: 'M1 8q3.5-9 7 0t7 0',
};

/** PICO-8's hues, darkened where they would vanish on white. */
export const WAVEFORM_COLORS: Readonly<Record<string, string>> = {
  triangle: '#ff2d62',
  'tilted saw': '#f59300',
  saw: '#c9b200',
  square: '#12b83e',
  pulse: '#29a0ff',
  organ: '#9a86c4',
  noise: '#ff77a8',
  phaser: '#cf946b',
  sine: '#00b3c7',
};

export const EFFECT_ICONS: Readonly<Record<string, string>> = {
  none: 'M6 8h4',
  slide: 'M1 12h4l6-8h4',
  vibrato: 'M1 8q1.75-6 3.5 0T8 8t3.5 0T15 8',
  drop: 'M2 3.5q9 0 10 10m-3-3 3 3 2.5-3.5',
  'fade in': 'M14 4 2 8l12 4',
  'fade out': 'M2 4l12 4-12 4',
  'fast arpeggio': 'M1 12.5h2m0-4h2m0-4h2m1 8h2m0-4h2m0-4h2',
  'slow arpeggio': 'M1 12.5h4m1-4h4m1-4h4',
};

export const EFFECT_COLOR = '#b06be0';
