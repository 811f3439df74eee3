import type { Files } from './debugger';
import { historySuite } from './history-suite';
import { debuggerSuite } from './suite';

/** What a console calls the things that the carts need. */
interface JavaScriptConsole {
  cart(code: string): Files;
  /** The callback that paints each frame. */
  frame: string;
  print: string;
  poke: string;
  fill: string;
  random: string;
  /** An address that the console does not use. */
  free: number;
}

export function javaScriptSuites({ cart, frame, print, poke, fill, random, free }: JavaScriptConsole): void {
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
      ${print}(result) //@print
      done = true //@last`),
    frames: cart(`
      let ticks = 0
      function ${frame}() {
        ticks++
        last = ticks //@tick
      }`),
    endless: cart(`
      function ${frame}() {
        ${print}("spinning")
        while (true); //@spin
      }`),
    fault: cart(`
      function dig(depth) {
        return depth + nothing.here //@fault
      }
      ${print}("before")
      dig(7) //@caller`),
    faultMessage: /ReferenceError: 'nothing' is not defined/,
    broken: cart(`
      x = 1
      y = * 2 //@fault`),
    memory: {
      files: cart(`[1, 2, 255].forEach((byte, i) => ${poke}(${free} + i, byte))\nx=1 //@stored`),
      address: free,
    },
    random: cart(`${print}(${random}())`),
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
      function ${frame}() {
        ticks++ //@tick
        a = ticks; b = ticks //@pair
        if (ticks % 3 == 0) move(2) //@call
        ${poke}(0x5000, ticks) //@poke
        cls(1) //@clear
        ${fill}(0, 0, 9, 9, 1) //@box
        ${print}(ticks + ":" + Math.floor(${random}() * 999)) //@log
      }`),
    address: 0x5000,
    endless: 'while (true);',
  });
}
