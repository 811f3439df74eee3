// Reads what a terminal sends: plain keys, kitty's keyboard protocol, and the mouse in SGR form.

export type TerminalEvent =
  /** A `tap` will have no `up`. */
  | { readonly kind: 'tap' | 'down' | 'up'; readonly code: string; readonly text: string }
  | {
      readonly kind: 'mouse';
      readonly column: number;
      readonly row: number;
      readonly button: number;
      readonly isDown: boolean;
    }
  | { readonly kind: 'wheel'; readonly notches: number }
  | { readonly kind: 'quit' | 'suspend' };

const ESCAPE = '\x1b';
const ARROWS: Partial<Record<string, string>> = { A: 'ArrowUp', B: 'ArrowDown', C: 'ArrowRight', D: 'ArrowLeft' };
// prettier-ignore
const NAMED: Partial<Record<string, string>> = {
  ' ': 'Space', '\r': 'Enter', '\t': 'Tab', '\b': 'Backspace', '-': 'Minus', '=': 'Equal', '[': 'BracketLeft',
  ']': 'BracketRight', '\\': 'Backslash', ';': 'Semicolon', "'": 'Quote', '`': 'Backquote', ',': 'Comma', '.': 'Period',
  '/': 'Slash', '\ue061': 'ShiftLeft', '\ue062': 'ControlLeft', '\ue063': 'AltLeft',
};
const [SHIFT, CONTROL] = [1, 4];
const [MOTION, WHEEL] = [32, 64];
/** `MouseEvent.buttons` for the left, middle and right button, and for none. */
const BUTTONS = [1, 4, 2, 0];
/** For a wheel that is turned up, down, left and right. */
const NOTCHES = [1, -1, 0, 0];

export class KeyReader {
  /** The start of a sequence that was cut in two. */
  private rest = '';
  private reportsReleases = false;

  read(chunk: string): TerminalEvent[] {
    const [plain, ...escaped] = (this.rest + chunk).split(ESCAPE);
    this.rest = '';
    return [
      ...typed(plain),
      ...escaped.flatMap((part, index): TerminalEvent[] => {
        if (part === '') return [{ kind: 'quit' }];
        const [whole, parameters, final] = /^[[O]([0-?]*)([@-~])?/.exec(part) ?? [];
        if (whole === undefined) return typed(part);
        if (final) return [...this.sequence(parameters, final), ...typed(part.slice(whole.length))];
        if (index === escaped.length - 1) this.rest = ESCAPE + part;
        return [];
      }),
    ];
  }

  private sequence(parameters: string, final: string): TerminalEvent[] {
    if (parameters.startsWith('<')) return [mouse(parameters.slice(1).split(';').map(Number), final === 'M')];
    // Only a terminal that has the protocol answers the question about it.
    if (parameters.startsWith('?')) this.reportsReleases ||= final === 'u' && (Number(parameters.slice(1)) & 2) !== 0;
    const [[point], [modifiers = 1, phase] = []] = parameters.split(';').map((each) => each.split(':').map(Number));
    const kind = phase === 3 ? 'up' : this.reportsReleases ? 'down' : 'tap';
    const arrow = ARROWS[final];
    if (arrow) return [{ kind, code: arrow, text: '' }];
    if (final !== 'u' || !(point <= 0x10ffff)) return [];
    const isHeld = (modifier: number): boolean => ((modifiers - 1) & modifier) !== 0;
    const key = String.fromCodePoint(isHeld(CONTROL) && (point === 99 || point === 122) ? point - 96 : point);
    const event = keyEvent(isHeld(SHIFT) ? key.toUpperCase() : key, kind);
    return kind === 'up' && !('code' in event) ? [] : [event];
  }
}

function typed(text: string): TerminalEvent[] {
  return Array.from(text, (key) => keyEvent(key, 'tap'));
}

function keyEvent(key: string, kind: 'tap' | 'down' | 'up'): TerminalEvent {
  if (key === '\x03' || key === ESCAPE) return { kind: 'quit' };
  if (key === '\x1a') return { kind: 'suspend' };
  const text = key === '\x7f' ? '\b' : key;
  const code = /^[a-z]$/i.test(key) ? `Key${key.toUpperCase()}` : /^\d$/.test(key) ? `Digit${key}` : NAMED[text];
  return { kind, code: code ?? 'Unidentified', text: /\p{Co}/u.test(text) ? '' : text };
}

function mouse([flags, column, row]: number[], isPress: boolean): TerminalEvent {
  if (flags & WHEEL) return { kind: 'wheel', notches: NOTCHES[flags & 3] };
  return { kind: 'mouse', column, row, button: flags & MOTION ? 0 : BUTTONS[flags & 3], isDown: isPress };
}
