/** A cart that uses much of the language, and traces a line each frame. */
export const GAME = `// script: js
const COLORS = { sky: 8, ink: 12 };
/** Anything that moves. */
class Actor {
  #age = 0;
  constructor(x, y = 60) { this.x = x; this.y = y; }
  get age() { return this.#age; }
  step(by) { this.x += by; this.#age++; }
}
class Bat extends Actor {
  step(by) { super.step(by * 2); }
  static flock(count) { return Array.from({ length: count }, (_, i) => new Bat(i)); }
}
function Spark(x) { this.x = x; }
Spark.prototype = { fade() { return this.x--; } };

function BOOT() {
  const x = 3, y = 4;
  home = { x, y, marks: new Map() };
  actors = [new Actor(1), ...Bat.flock(2)];
  home.marks.set(1, { glow: 5 });
}

function TIC() {
  cls(COLORS.sky);
  let sum = new Spark(9).fade();
  rows: for (const actor of actors) {
    actor.step(btn(4) ? 2 : 1);
    const { x, y: down = 0 } = actor;
    if (x > 99) continue rows;
    spr(1, x, down, [0, 1]);
    sum += x + actor.age;
  }
  const far = actors.reduce((most, { x }) => Math.max(most, x), home.x);
  trace(\`\${sum} \${far} \${home.marks.get(1)?.glow} \${/a+/.test('baa')}\`);
}
`;
