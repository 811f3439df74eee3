import type { Typing } from '../typing';

export const TYPING: Typing = {
  glyphs: {},
  // `require` would read a dot in a file's name as a folder.
  paths: { before: /\brequire\s*(?:[(,]\s*)?["']([^"']*)$/, separators: ['.', '/'], file: /^([^.]+)\.lua$/ },
};
