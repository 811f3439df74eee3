const OWN = ['blob:', 'data:'];

/** What a game may load in the player: only what it holds itself. A frame has no right that its page lacks. */
export const GAME_POLICY = {
  'default-src': ["'none'"],
  'script-src': [...OWN, "'unsafe-inline'", "'unsafe-eval'"],
  'style-src': [...OWN, "'unsafe-inline'"],
  'connect-src': OWN,
  'img-src': OWN,
  'media-src': OWN,
  'font-src': OWN,
  'worker-src': OWN,
} as const;
