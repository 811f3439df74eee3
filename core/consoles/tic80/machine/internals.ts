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
import { signedByte, wrap } from '../graphics/numbers';
import { KEYS } from '../keys';
import * as at from '../memory-map';
import { readTone } from '../sound/registers';
import type { Device } from './device';

const DRAWING_CALLS = `cls pix line rect rectb circ circb elli ellib tri trib ttri textri paint spr map print font
  poke poke1 poke2 poke4 memcpy memset sync`.split(/\s+/);

export class Tic80Internals implements Internals {
  readonly cycles = undefined;
  readonly drawingCalls = DRAWING_CALLS;
  readonly drawCallback = 'TIC';

  constructor(
    private readonly device: Device,
    private readonly script: Script,
  ) {}

  nibbleAt(x: number, y: number): number {
    const { ram } = this.device;
    const scrolled = (position: number, offset: number, size: number): number =>
      wrap(position + signedByte(offset), size);
    return scrolled(y, ram[at.SCREEN_OFFSET_Y], at.HEIGHT) * at.WIDTH + scrolled(x, ram[at.SCREEN_OFFSET_X], at.WIDTH);
  }

  rgbOf(color: number): number {
    const [red, green, blue] = this.device.ram.subarray(at.PALETTE + 3 * color);
    return (red << 16) | (green << 8) | blue;
  }

  describe(): Fact[] {
    const { ram, video, controls } = this.device;
    const { left, top, right, bottom } = video.canvas;
    const bytes = (start: number, count: number): number[] => [...ram.subarray(start, start + count)];
    const sixteen = (describe: (index: number) => string): string[] =>
      Array.from({ length: 16 }, (_, index) => describe(index));
    const color = (n: number): string =>
      `#${bytes(at.PALETTE + 3 * n, 3)
        .map((byte) => byte.toString(16).padStart(2, '0'))
        .join('')}`;
    const channel = (n: number): string => {
      const { frequency, volume } = readTone(ram, n);
      return volume === 0 ? 'silent' : `${frequency} Hz at volume ${volume}`;
    };
    const [track, frame, row] = bytes(at.MUSIC_STATE, 3);
    return [
      { name: 'video bank', value: String(video.bank) },
      {
        name: 'screen offset',
        value: bytes(at.SCREEN_OFFSET_X, 2).map(signedByte).join(', '),
      },
      { name: 'clip', value: `${left}, ${top}, ${right - left} × ${bottom - top}` },
      group('palette', sixteen(color), String),
      group(
        'palette map',
        sixteen((n) => String(video.canvas.ink(n))),
        String,
      ),
      group(
        'buttons',
        bytes(at.GAMEPADS, 4).map((mask) => buttonsText(mask, BUTTONS)),
        (n) => `player ${n}`,
      ),
      {
        name: 'keys',
        value:
          bytes(at.KEYBOARD, 4)
            .flatMap((code) => KEYS[code] || [])
            .join(' ') || 'none',
      },
      { name: 'mouse', value: controls.mouse.slice(0, 2).join(', ') },
      group('sound channels', [0, 1, 2, 3].map(channel), (n) => `channel ${n}`),
      { name: 'music', value: track === 0xff ? 'silent' : `track ${track}, frame ${frame}, row ${row}` },
    ];
  }

  reload(program: Program, { code, data }: ReloadOptions): ReloadReport {
    const report = code ? this.script.reload(program) : NOTHING_RELOADED;
    if (data) this.device.cartridge.revise(program.cart.rom);
    return report;
  }
}
