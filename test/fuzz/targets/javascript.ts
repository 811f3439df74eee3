import { SourceFile } from '../../../core/cart/source';
import { decodeText, encodeText } from '../../../core/cart/text';
import { mutateText } from '../mutate';
import type { Target } from '../target';
import { useCode } from '../use-code';

/** The parser and the engine are not ours, so most samples are whole statements, for our analysis and rewriting. */
const STATEMENTS = `var a=1,b=[1,2],{c,d=2,...e}={c:1};
let f=(x,{y}={})=>x+y;
class A extends Object{static n=1;#p=2;constructor(){super()}get q(){return this.#p}static{a++}}
function* g(){yield* b}
async function h(){for await(const v of b)await v}
out:for(let i=0;i<3;i++){switch(i){case 0:continue out;default:break out}}
try{throw a}catch({message}){}finally{a||=2}
if(a)b.push(\`\${a}\`);else a=/[/]/g.test("x")?1:2
do a--;while(a>0)
for(const k in b)(function(){return arguments[0]??k})()
var o={a,__proto__:null,[a]:1,m(){return super.m?.()},constructor:1}
function TIC(){cls(a);print(o.constructor)}
function draw(){cls(a)}`.split('\n');
const WORDS = [
  '"use strict";',
  'return ',
  'eval("a")',
  'with(b)',
  '$cw',
  '=>',
  '?.',
  '...',
  '//',
  '/*',
  'new ',
  'this',
];

export const javascript: Target = {
  quick: 15,

  make(random) {
    const code = STATEMENTS.filter((_, at) => at === 0 || !random.oneIn(3))
      .map((statement) => (random.oneIn(8) ? mutateText(random, statement, WORDS) : statement))
      .join('\n');
    return { name: random.pick(['cart.js', 'cart.rcn.json']), bytes: encodeText(code) };
  },

  run: ({ name, bytes }) => useCode(new SourceFile(name, `// script: js\n${decodeText(bytes)}`)),
};
