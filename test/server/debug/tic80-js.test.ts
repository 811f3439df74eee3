import { javaScriptSuites } from './javascript-suites';

javaScriptSuites({
  cart: (code) => ({ 'game.js': `// script: js\n${code}\n${code.includes('TIC') ? '' : 'function TIC() {}\n'}` }),
  frame: 'TIC',
  print: 'trace',
  poke: 'poke',
  fill: 'rect',
  random: 'Math.random',
  free: 0x17000,
});
