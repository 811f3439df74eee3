import { debugging } from '../machine/debugger/rig';

/** A TIC-80 cart in JavaScript, whose code starts on line 4. */
export const jsCart = (code: string, debug = true) => debugging(code.split('\n'), { console: 'js', debug });

/** What the code traces before its first frame. */
export function traces(code: string, debug = false) {
  const cart = jsCart(`${code}\nfunction TIC() {}`, debug);
  cart.frames(1);
  return cart.host.lines;
}

export function failure(code: string, debug = false) {
  const result = jsCart(`${code}\nfunction TIC() {}`, debug).proceed(100_000);
  return result.kind === 'error' ? `${result.error.place.line}: ${result.error.reason}` : result.kind;
}
