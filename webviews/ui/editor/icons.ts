/** Those that the codicons lack. */
export const ICONS = {
  select: { path: 'M2.5 5V2.5H5M7 2.5h2M11 2.5h2.5V5M13.5 7v2M13.5 11v2.5H11M9 13.5H7M5 13.5H2.5V11M2.5 9V7' },
  line: { path: 'M2.5 13.5l11-11' },
  rectangle: { path: 'M2.5 3.5h11v9h-11z' },
  ellipse: { path: 'M1.5 8a6.5 4.5 0 1 0 13 0a6.5 4.5 0 1 0-13 0' },
  pick: { path: 'M8 4l4 4M9 5l2.3-2.3a1.4 1.4 0 0 1 2 2L11 7l-6 6l-2.5.5L3 11z' },
  cut: { path: 'M4 1.5l6 9M12 1.5l-6 9M2.5 12a2 2 0 1 0 4 0a2 2 0 1 0-4 0M9.5 12a2 2 0 1 0 4 0a2 2 0 1 0-4 0' },
  flipHorizontally: { path: 'M8 1.5v13M5.5 4.5v7h-4zM10.5 4.5v7h4z' },
  flipVertically: { path: 'M1.5 8h13M4.5 5.5h7v-4zM4.5 10.5h7v4z' },
  grid: { path: 'M2.5 2.5h11v11h-11zM6.2 2.5v11M9.8 2.5v11M2.5 6.2h11M2.5 9.8h11' },
  flag: { path: 'M3.5 14.5v-12h9l-2 3l2 3h-9' },
} as const;
