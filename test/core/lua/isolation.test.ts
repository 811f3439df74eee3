// Nothing that a cart writes becomes JavaScript, or leads to an object of the host.
import { afterEach, describe, expect, test, vi } from 'vitest';
import { output } from '../consoles/pico8/machine/play';
import { lua } from './library/run';

/** Names that mean something to JavaScript, to generated code, or to the records behind Lua's values. */
const NAMES = `__proto__ constructor prototype toString valueOf hasOwnProperty length globalThis process require eval
  Function arguments this undefined null var new typeof await vm ops G up pc v r0 extra saved result run SUSPENDED
  call meta items fields border upvalues value`.split(/\s+/);

/** Each would set a global of the host, if it got out of the quotes or the comment that it was put in. */
const TEXTS = ['"', "'", '`', '\\', '\\"', '*/', '\n', '\r', '\xe2\x80\xa8', '"]', '")', '`${', '$&', '</script>'].map(
  (opening) => `${opening};globalThis.escaped=1;//`,
);
const literal = (text: string) =>
  `"${text.replace(/[^]/g, (byte) => `\\${`${byte.charCodeAt(0)}`.padStart(3, '0')}`)}"`;

const DIALECTS: [string, (code: string, debug?: boolean) => string][] = [
  ['PICO-8', (code, debug) => output(`local print=printh ${code}`, 100, { debug })],
  ['TIC-80', (code, stepwise) => lua(code, { stepwise })],
];

afterEach(() => {
  vi.unstubAllGlobals();
  expect('escaped' in globalThis || 'escaped' in {}).toBe(false);
});

describe.each(DIALECTS)('in %s', (dialect, run) => {
  test.each([false, true])('any name is only a name (debug build: %s)', (debug) => {
    const names = NAMES.filter((name) => name !== (dialect === 'PICO-8' ? 'run' : 'require'));
    const use = (name: string) => `do
      local unset=${name}==nil and ({}).${name}==nil and ({1})["${name}"]==nil and ("").${name}==nil
      ${name}=1
      local t={${name}=${name}+1}
      local function f(${name}) goto ${name} ::${name}:: return function() return ${name}+1 end end
      local o={} function o:${name}() return f(t.${name})() end
      for ${name} in pairs(t) do print(unset and ${name}..o:${name}()) end
    end`;
    expect(run(names.map(use).join('\n'), debug)).toBe(names.map((name) => `${name}3`).join(' '));
  });

  test('a table stored under __proto__ is not inherited from', () => {
    const code = `local a,b,c,key={__proto__={escaped=1}},{["__proto__"]={escaped=1}},{},"__proto".."__"
      c[key]={escaped=1} __proto__={escaped=1}
      print(a.escaped or b.escaped or c.escaped or escaped or ({}).escaped or a[key].escaped+b[key].escaped+c[key].escaped)`;
    expect(run(code)).toBe('3');
  });

  test('a text is in generated code only as a whole string', () => {
    const generated: string[] = [];
    const construct = (target, args: string[]) => (generated.push(args.at(-1)!), new target(...args));
    vi.stubGlobal('Function', new Proxy(Function, { construct }));
    const use = (text: string) =>
      `do local t={[${text}]=${text}} _ENV[${text}]=t[${text}] print(#(_ENV[${text}].."")) end`;
    expect(run(TEXTS.map(literal).map(use).join('\n'))).toBe(TEXTS.map(({ length }) => length).join(' '));
    const code = generated.join('\n');
    expect(code).toContain('escaped');
    expect(code.replace(/"(?:\\.|[^"\\\n\r])*"/g, '')).not.toContain('escaped');
  });
});

describe('load', () => {
  test('takes Lua, and neither JavaScript nor bytecode', () => {
    const code = 'print(load("globalThis.escaped=1;//")==nil,load("\\27Lua")==nil,pcall(load("globalThis.escaped=1")))';
    expect(lua(code)).toMatch(/^true true false .*attempt to index a nil value \(global 'globalThis'\)$/);
  });

  test.each(TEXTS)('keeps the name %j as text', (text) => {
    const name = literal(`=${text}`);
    expect(lua(`print(select(2,pcall(load("error('x')",${name}))))`)).toBe(`${text}:1: x`);
  });

  test('an environment holds only what it is given', () => {
    expect(lua('print(load("return __proto__,constructor,this,print","","t",{})())')).toBe('nil nil nil nil');
  });
});

test('a name that the library looks up finds nothing of JavaScript', () => {
  const code = `for _,name in ipairs{"__proto__","constructor","toString"} do
    print(package.loaded[name],(pcall(require,name)),(pcall(collectgarbage,name)),(name:gsub(".+",{})))
  end`;
  expect(lua(code)).toBe('nil false false __proto__ nil false false constructor nil false false toString');
});

test("the debug library does not show a built-in's state", () => {
  const code = `for _,f in ipairs{coroutine.wrap(print),("a"):gmatch("a"),print} do
    print(select("#",debug.getupvalue(f,1)),select("#",debug.setupvalue(f,1,{})))
  end`;
  expect(lua(code)).toBe('0 0 0 0 0 0');
});
