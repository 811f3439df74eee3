import type { Program } from '../../../cart/cart';
import type { LuaProcess } from '../../../lua/debug/process';
import { reloadChunk } from '../../../lua/reload/reload';
import { outsideTime } from '../../../machine/history/outside-time';
import {
  buttonsText,
  type Fact,
  group,
  type Internals,
  NOTHING_RELOADED,
  type ReloadOptions,
  type ReloadReport,
} from '../../../machine/internals';
import { BUTTONS } from '../buttons';
import { SIDE } from '../graphics/bitmap';
import { shownPosition } from '../graphics/display';
import { readInt16 } from '../graphics/draw-state';
import * as at from '../memory-map';
import { PALETTE, paletteIndex } from '../palette';
import { compile } from './compile';
import type { Device } from './device';

const DRAWING_CALLS = `cls pset line rect rectfill rrect rrectfill circ circfill oval ovalfill spr sspr map tline print
  poke poke2 poke4 memcpy memset sset reload`.split(/\s+/);

export class Pico8Internals implements Internals {
  readonly drawingCalls = DRAWING_CALLS;
  readonly drawCallback = '_draw';

  constructor(
    private readonly device: Device,
    private readonly process: LuaProcess,
  ) {}

  get cycles(): Internals['cycles'] {
    return { spent: this.device.totalCycles, perFrame: this.device.cyclesPerFrame };
  }

  nibbleAt(x: number, y: number): number {
    const [column, row] = shownPosition(this.device.ram[at.SCREEN_MODE], x, y);
    return at.SCREEN * 2 + row * SIDE + column;
  }

  rgbOf(color: number): number {
    return PALETTE[paletteIndex(this.device.ram[at.SCREEN_PALETTE + color])];
  }

  describe(): Fact[] {
    const { ram, chip, cycles, cyclesPerFrame } = this.device;
    const bytes = (start: number, count: number): number[] => [...ram.subarray(start, start + count)];
    const [left, top, right, bottom] = bytes(at.CLIP_LEFT, 4);
    const drawColor = (entry: number): string => `${entry & 15}${entry & 16 ? ' (transparent)' : ''}`;
    const channel = (n: number): string =>
      chip.stat(46 + n) === -1 ? 'silent' : `sfx ${chip.stat(46 + n)} at note ${chip.stat(50 + n)}`;
    return [
      { name: 'camera', value: `${readInt16(ram, at.CAMERA_X)}, ${readInt16(ram, at.CAMERA_Y)}` },
      { name: 'clip', value: `${left}, ${top}, ${right - left} × ${bottom - top}` },
      { name: 'color', value: String(ram[at.PEN_COLOR]) },
      { name: 'cursor', value: bytes(at.CURSOR_X, 2).join(', ') },
      { name: 'fill pattern', value: `0x${(readInt16(ram, at.FILL_PATTERN) & 0xffff).toString(16).padStart(4, '0')}` },
      group('draw palette', bytes(at.DRAW_PALETTE, 16).map(drawColor), String),
      group('screen palette', bytes(at.SCREEN_PALETTE, 16).map(String), String),
      group(
        'buttons',
        bytes(at.BUTTON_STATE, 2).map((mask) => buttonsText(mask, BUTTONS)),
        (n) => `player ${n}`,
      ),
      group('sound channels', [0, 1, 2, 3].map(channel), (n) => `channel ${n}`),
      { name: 'music', value: chip.stat(57) ? `pattern ${chip.stat(54)}` : 'silent' },
      { name: 'CPU so far', value: `${Math.round((100 * cycles) / cyclesPerFrame)}%` },
    ];
  }

  reload(program: Program, options: ReloadOptions): ReloadReport {
    const { device } = this;
    const { run, ram } = device;
    const before = run.launch.program;
    if (program.cart.file.path !== before.cart.file.path) return NOTHING_RELOADED;
    let report = NOTHING_RELOADED;
    if (options.code && program.source.text !== this.process.chunk.source.text) {
      const chunk = compile(device.vm, program);
      report = reloadChunk(this.process, chunk, this.process.chunk);
      run.chunk = chunk;
      device.recorder.watch(program);
    }
    const { rom } = options.data ? program.cart : before.cart;
    for (let address = 0; address < at.ROM_SIZE; address++) {
      // What the cart stored with `cstore` is in its file too, but is no edit.
      const isEdited = rom[address] !== before.cart.rom[address] && rom[address] !== run.rom[address];
      if (isEdited) ram[address] = run.rom[address] = rom[address];
    }
    run.launch = {
      ...run.launch,
      program: outsideTime({ ...(options.code ? program : before), cart: { ...program.cart, rom } }),
    };
    return report;
  }
}
