import { createMachine } from '../../../../core/consoles/machines';
import { openCart } from '../../../../core/consoles/registry';
import { Debugger } from '../../../../core/machine/debugger/debugger';
import type { Debuggee, StepKind } from '../../../../core/machine/debuggee';
import type { Journey } from '../../../../core/machine/history/timeline';
import { type Input, NO_INPUT } from '../../../../core/machine/input';
import { MemoryHost } from '../../../../core/machine/memory-host';

/** Makes a debug build suspend before every statement and after every write. */
export function stopEverywhere(debuggee: Debuggee) {
  debuggee.attach({ codeLoaded: () => {}, beforeStatement: () => true, afterWrite: () => true });
  debuggee.tune(0, true);
}

export function finish<T>(journey: Journey<T>): T {
  for (;;) {
    const step = journey.next();
    if (step.done) return step.value;
  }
}

/** The code's first line is line 4 in either. */
const CARTS = {
  pico8: { path: '/game/cart.p8', head: 'pico-8 cartridge // http://www.pico-8.com\nversion 42\n__lua__\n' },
  tic80: { path: '/game/cart.lua', head: '-- title: test\n-- script: lua\n\n' },
  js: { path: '/game/cart.js', head: '// title: test\n// script: js\n\n' },
};

interface Options {
  console?: keyof typeof CARTS;
  files?: Record<string, string>;
  historyBytes?: number;
  debug?: boolean;
}

export function debugging(
  lines: string[],
  { console = 'pico8', files = {}, historyBytes, debug: isDebug = true }: Options = {},
) {
  const { path, head } = CARTS[console];
  const open = (code: string[], others: Record<string, string>) => {
    const texts = { ...others, [path]: `${head}${code.join('\n')}\n` };
    return openCart(path, (file) => (file in texts ? new TextEncoder().encode(texts[file]) : undefined));
  };
  const cart = open(lines, files);
  const host = new MemoryHost((file) => (file in files ? new TextEncoder().encode(files[file]) : undefined));
  const logs: string[] = [];
  const debug = new Debugger(
    (own) => createMachine(cart.console, cart.program, { host: own, seed: 0, debug: isDebug }),
    {
      host,
      historyBytes,
      log: (message) => logs.push(message),
    },
  );
  const { machine, workbench } = debug;
  const { debuggee } = machine;

  const line = () => debuggee.stack().at(0)?.place?.line;
  /** Runs until something stops it, for `limit` frames at most. */
  const proceed = (limit = 200, input: Partial<Input> = {}) => {
    for (const end = machine.frame + limit; ;) {
      const result = debug.run({ ...NO_INPUT, ...input });
      if (result.kind !== 'busy' && (result.kind !== 'frame' || machine.frame >= end)) return result;
    }
  };
  const value = (text: string) => workbench.inspect(text, debuggee.stack().at(0)?.id).value;
  return {
    ...{ debug, machine, workbench, debuggee, host, logs, path, line, proceed, value },
    frames(count: number, input?: Partial<Input>) {
      const result = proceed(count, input);
      if (result.kind !== 'frame') throw result.kind === 'error' ? result.error : new Error(result.kind);
    },
    /** Runs to a line, leaving no breakpoint behind. */
    runTo(target: number) {
      debug.breakpoints.setInFile(path, [{ line: target }]);
      proceed();
      debug.breakpoints.setInFile(path, []);
    },
    steps: (...kinds: (StepKind | 'back')[]) =>
      kinds.map((kind) => {
        if (kind === 'back') finish(debug.stepBack());
        else {
          debug.step(kind);
          proceed();
        }
        return line();
      }),
    scope: (index: number) => workbench.scopes(1)[index].reference,
    listed: (reference: number, query?: object) =>
      workbench.variables(reference, query).map(({ name, value }) => `${name}=${value}`),
    reload: (code: string[], others = files) =>
      workbench.reload(open(code, others).program, { code: true, data: true }),
  };
}
