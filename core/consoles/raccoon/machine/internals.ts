import type { Program } from '../../../cart/cart';
import {
  buttonsText,
  type Fact,
  group,
  type Internals,
  NOTHING_RELOADED,
  type ReloadOptions,
  type ReloadReport,
} from '../../../machine/internals';
import type { Script } from '../../../machine/script';
import { BUTTONS } from '../buttons';
import { CHANNELS, GAMEPADS, PLAYERS, SCREEN, WIDTH } from '../memory-map';
import { paletteOf } from '../palette';
import type { Device } from './device';

const DRAWING_CALLS =
  'cls pset line rect rectfill circ circfill print spr map write write16 write32 memcpy memset'.split(' ');

export class RaccoonInternals implements Internals {
  readonly cycles = undefined;
  readonly drawingCalls = DRAWING_CALLS;
  readonly drawCallback = 'globalThis.draw';
  readonly drawsWhilePaused = true;

  constructor(
    private readonly device: Device,
    private readonly script: Script,
  ) {}

  nibbleAt(x: number, y: number): number {
    return 2 * SCREEN + y * WIDTH + x;
  }

  rgbOf(color: number): number {
    return paletteOf(this.device.ram)[color];
  }

  describe(): Fact[] {
    const { ram, canvas, sequencer } = this.device;
    const palette = paletteOf(ram);
    const colors = [...palette.keys()];
    const hex = (rgb: number): string => `#${rgb.toString(16).padStart(6, '0')}`;
    const channels = Array.from({ length: CHANNELS }, (_, channel) => {
      const { sound, length, loops } = sequencer.requestOf(channel);
      return length * loops === 0 ? 'silent' : `sound ${sound}`;
    });
    const buttons = Array.from(ram.subarray(GAMEPADS, GAMEPADS + PLAYERS), (mask) => buttonsText(mask, BUTTONS));
    const inks = colors.map((color) => String(canvas.inkOf(color)));
    return [
      { name: 'camera', value: `${canvas.cameraX}, ${canvas.cameraY}` },
      group('palette', palette.map(hex), String),
      group('palette map', inks, String),
      { name: 'transparent', value: colors.filter((color) => canvas.isTransparent(color)).join(', ') || 'none' },
      group('buttons', buttons, (n) => `player ${n}`),
      group('sound channels', channels, (n) => `channel ${n}`),
      { name: 'music', value: sequencer.row === undefined ? 'silent' : `row ${sequencer.row}` },
      { name: 'network', value: 'not connected' },
    ];
  }

  reload(program: Program, { code, data }: ReloadOptions): ReloadReport {
    const report = code ? this.script.reload(program) : NOTHING_RELOADED;
    if (data) this.device.revise(program.cart.rom);
    return report;
  }
}
