import { historySuite } from './history-suite';
import { debuggerSuite } from './suite';

const cart = (code: string) => ({
  'game.js': `// script: js\n${code}\n${code.includes('TIC') ? '' : 'function TIC() {}\n'}`,
});

debuggerSuite({
  calls: cart(`
    hero = { hp: 3, bag: { key: true } } //@first
    const inner = ((bonus) => function inner(m) {
      const twice = m * 2 //@inner
      return twice + bonus //@sum
    })(5)
    function outer(n) {
      let label = "hi"
      let got = inner(n + 1) //@outer
      return got //@back
    }
    // @comment
    result = outer(20) //@call
    trace(result) //@print
    done = true //@last`),
  frames: cart(`
    let ticks = 0
    function TIC() {
      ticks++
      last = ticks //@tick
    }`),
  endless: cart(`
    function TIC() {
      trace("spinning")
      while (true); //@spin
    }`),
  fault: cart(`
    function dig(depth) {
      return depth + nothing.here //@fault
    }
    trace("before")
    dig(7) //@caller`),
  faultMessage: /ReferenceError: 'nothing' is not defined/,
  broken: cart(`
    x = 1
    y = * 2 //@fault`),
  memory: { files: cart('poke(0x17000,1); poke(0x17001,2); poke(0x17002,255)\nx=1 //@stored'), address: 0x17000 },
  random: cart('trace(Math.random())'),
  coroutine: cart(`
    const walk = (function* () {
      for (let i = 1; i <= 2; i++) {
        step = i //@inside
        yield
      }
    })()
    for (const turn of [1, 2]) {
      walk.next() //@resume
    }`),
});

historySuite({
  game: (step) =>
    cart(`
    var hero = { x: 0 }, ticks = 0 //@first
    const big = Array.from({ length: 500 }, (_, i) => i + 1)
    function move(by) {
      hero.x += by * ${step} //@move
    }
    function TIC() {
      ticks++ //@tick
      a = ticks; b = ticks //@pair
      if (ticks % 3 == 0) move(2) //@call
      poke(0x5000, ticks) //@poke
      cls(1) //@clear
      rect(0, 0, 9, 9, 1) //@box
      trace(ticks + ":" + Math.floor(Math.random() * 999)) //@log
    }`),
  address: 0x5000,
  endless: 'while (true);',
});
