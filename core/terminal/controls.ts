import type { Button } from '../consoles/console';
import type { Input } from '../machine/input';
import { InputCollector } from '../machine/input-collector';
import type { TerminalEvent } from './keys';
import type { Painter } from './painter';

/** Longer than the gap between a held key's repeats, and short enough for a tap to be a tap. */
const HOLD_MS = 120;

/** Makes up the releases that a terminal does not report. */
export class TerminalControls {
  private readonly collector = new InputCollector();
  private readonly releases = new Map<string, number>();
  private mouseButtons = 0;

  constructor(private readonly buttons: readonly Button[]) {}

  add(event: TerminalEvent, painter: Painter, now: number): void {
    const { collector } = this;
    if (event.kind === 'wheel') collector.add(event);
    else if (event.kind === 'mouse') {
      this.mouseButtons = event.isDown ? this.mouseButtons | event.button : this.mouseButtons & ~event.button;
      collector.add({ kind: 'mouse', ...painter.pixelAt(event.column, event.row), buttons: this.mouseButtons });
    } else if ('code' in event) {
      collector.add({ ...event, kind: event.kind === 'up' ? 'keyUp' : 'keyDown' });
      if (event.kind === 'tap') this.releases.set(event.code, now + HOLD_MS);
    }
  }

  take(now: number): Input {
    for (const [code, time] of this.releases) {
      if (time > now) continue;
      this.releases.delete(code);
      this.collector.add({ kind: 'keyUp', code });
    }
    return this.collector.take(this.buttons);
  }
}
