import { javaScriptSuites } from './javascript-suites';

javaScriptSuites({
  cart: (code) => ({ 'game.rcn.json': code }),
  frame: 'draw',
  print: 'debug',
  poke: 'write',
  fill: 'rectfill',
  random: 'rnd',
  free: 0x5400,
});
