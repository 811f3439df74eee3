import type { Result } from '../../../lua/runtime/values';
import { SIDE } from '../graphics/bitmap';
import { type Canvas, clearScreen, scrollScreen } from '../graphics/canvas';
import { CYCLES } from '../graphics/costs';
import { readCursor } from '../graphics/draw-state';
import { remap } from '../graphics/remap';
import type { Hardware } from '../hardware';
import * as at from '../memory-map';
import { GLYPH_SIZE } from './font';
import { FIRST_GLYPH } from './glyph-art';
import { GlyphPainter } from './glyph-painter';
import {
  BORDER,
  CUSTOM,
  GRID,
  HOLLOW,
  INVERTED,
  PEN,
  SOLID,
  STRIPEY,
  TALL,
  UNDERLINED,
  WIDE,
  WRAPPED,
} from './print-job';
import { loadMetrics, newLine, readByte, readHex, readParameter, scaleX, scaleY, startJob } from './print-job';
import type { PrintJob } from './print-job';

/** The P8SCII control codes, with the escapes that carts write for them. */
enum Control {
  End = 0, // \0
  Repeat = 1, // \*
  Background = 2, // \#
  ShiftX = 3, // \-
  ShiftY = 4, // \|
  Shift = 5, // \+
  Command = 6, // \^
  Audio = 7, // \a
  Backspace = 8, // \b
  Tab = 9, // \t
  Newline = 10, // \n
  Decorate = 11, // \v
  Foreground = 12, // \f
  Return = 13, // \r
  CustomFont = 14, // \014
  BuiltInFont = 15, // \015
}

/** The commands that switch a style on, or off after a `-`. */
const STYLES: ReadonlyMap<string, number> = new Map([
  ['w', WIDE],
  ['t', TALL],
  ['=', STRIPEY],
  ['p', WIDE | TALL | STRIPEY],
  ['i', INVERTED],
  ['b', BORDER],
  ['#', SOLID],
  ['u', UNDERLINED],
  ['$', WRAPPED],
]);

/** The parameter that shifts the cursor by nothing. */
const NO_SHIFT = 16;
const FONT_TABS_FROM_HOME = 0x2;

/** Runs the text of a `print`: characters, control codes and delays. */
export class Printer {
  private readonly ram: Uint8Array;
  private readonly glyph: GlyphPainter;

  constructor(
    private readonly hardware: Hardware,
    private readonly canvas: Canvas,
  ) {
    this.ram = hardware.ram;
    this.glyph = new GlyphPainter(canvas);
  }

  printAt(text: string, x: number, y: number): Result {
    this.hardware.charge(CYCLES.print + text.length * CYCLES.character);
    return this.run(startJob(this.ram, text, x, y, false));
  }

  printAtCursor(text: string): Result {
    const { ram } = this;
    this.hardware.charge(CYCLES.print + text.length * CYCLES.character);
    const x = readCursor(ram, at.CURSOR_X, at.CAMERA_X);
    const y = readCursor(ram, at.CURSOR_Y, at.CAMERA_Y);
    return this.run(startJob(ram, text, x, y, true));
  }

  /** Goes on to the end of the text or to the next delay. */
  private readonly run = (job: PrintJob): Result => {
    this.canvas.begin();
    while (job.index < job.text.length) {
      const start = job.index;
      const frames = this.step(job);
      if (start === job.repeatIndex && --job.repeats > 0) job.index = start;
      job.right = Math.max(job.right, job.x);
      if (frames > 0) return this.hardware.waitFrames(frames, this.run, job);
    }
    return this.finish(job);
  };

  private finish(job: PrintJob): Result {
    const { ram } = this;
    if (job.endsLine) this.feedLine(job);
    ram[at.CURSOR_HOME_X] = job.homeX;
    ram[at.CURSOR_X] = job.x;
    ram[at.CURSOR_Y] = job.y;
    return [job.right << 16, Math.max(job.bottom, job.y) << 16];
  }

  /** Runs one character or control code, and gives the frames to wait after it. */
  private step(job: PrintJob): number {
    const code = readByte(job);
    if (code === Control.Command) return this.command(job);
    if (code < FIRST_GLYPH) {
      this.control(job, code);
      return 0;
    }
    this.glyph.loadCharacter(job, code);
    return this.placeGlyph(job);
  }

  private control(job: PrintJob, code: Control): void {
    switch (code) {
      case Control.End:
        job.index = job.text.length;
        job.repeats = 0;
        job.endsLine = false;
        break;
      case Control.Repeat:
        job.repeats = readParameter(job);
        job.repeatIndex = job.index;
        if (job.repeats === 0) job.index++;
        break;
      case Control.Background:
        job.background = readParameter(job);
        job.style |= SOLID;
        break;
      case Control.Foreground:
        this.ram[at.PEN_COLOR] = readParameter(job);
        break;
      case Control.ShiftX:
      case Control.ShiftY:
      case Control.Shift:
        if (code !== Control.ShiftY) job.x += readParameter(job) - NO_SHIFT;
        if (code !== Control.ShiftX) job.y += readParameter(job) - NO_SHIFT;
        break;
      case Control.Audio:
        this.playNotes(job);
        break;
      case Control.Backspace:
        job.x -= job.advance || job.width * scaleX(job);
        break;
      case Control.Tab:
        this.tab(job);
        break;
      case Control.Newline:
        this.feedLine(job);
        break;
      case Control.Return:
        job.x = job.homeX;
        break;
      case Control.Decorate:
        this.decorate(job);
        break;
      case Control.CustomFont:
      case Control.BuiltInFont:
        job.style = code === Control.CustomFont ? job.style | CUSTOM : job.style & ~CUSTOM;
        loadMetrics(this.ram, job);
        break;
    }
  }

  /** Runs what follows `\^`, and gives the frames to wait after it. */
  private command(job: PrintJob): number {
    const name = String.fromCharCode(readByte(job));
    if (name >= '1' && name <= '9') return 1 << (Number(name) - 1);
    switch (name) {
      case '.':
      case ',':
      case ':':
      case ';':
        return this.oneOff(job, name === ':' || name === ';', name === ',' || name === ';');
      case '@':
        this.poke(job, readHex(job, 4), readHex(job, 4));
        break;
      case '!':
        this.poke(job, readHex(job, 4), job.text.length);
        job.endsLine = false;
        break;
      case 'c':
        clearScreen(this.ram, readParameter(job));
        this.hardware.charge(CYCLES.cls);
        this.canvas.begin();
        job.x = job.y = job.homeX = job.homeY = job.lineHeight = 0;
        break;
      default:
        applySetting(job, name);
    }
    return 0;
  }

  private oneOff(job: PrintJob, hexadecimal: boolean, padded: boolean): number {
    for (let row = 0; row < GLYPH_SIZE; row++) this.glyph.rows[row] = hexadecimal ? readHex(job, 2) : readByte(job);
    this.glyph.loadOneOff(padded && (job.style & BORDER) !== 0);
    return this.placeGlyph(job);
  }

  /** Draws the loaded glyph at the cursor and moves on. Gives the frames to wait after it. */
  private placeGlyph(job: PrintJob): number {
    const height = this.glyph.height * scaleY(job);
    job.advance = this.glyph.width * scaleX(job);
    if (job.style & WRAPPED && job.x + job.advance > job.wrapX && job.x > job.homeX) newLine(job);
    job.lineHeight = Math.max(job.lineHeight, height);
    this.makeRoom(job, height + job.offsetY, 0);
    this.glyph.paint(job, job.x, job.y);
    if (job.outline !== 0) this.hardware.charge(CYCLES.character);
    job.x += job.advance;
    job.bottom = Math.max(job.bottom, job.y + height);
    return job.delay;
  }

  private feedLine(job: PrintJob): void {
    newLine(job);
    this.makeRoom(job, job.height, job.height);
  }

  /** Scrolls until `height` pixels fit below the cursor: by `least` pixels or more, if at all. */
  private makeRoom(job: PrintJob, height: number, least: number): void {
    const excess = job.y + height - Math.max(this.canvas.cameraY, 0) - SIDE;
    if (!job.scrolls || excess <= 0) return;
    const rows = Math.max(excess, least);
    scrollScreen(this.ram, rows);
    job.y -= rows;
    job.bottom -= rows;
  }

  private decorate(job: PrintJob): void {
    const offset = readParameter(job);
    const code = readByte(job);
    if (code < FIRST_GLYPH) return;
    this.glyph.loadCharacter(job, code);
    this.glyph.paint(job, job.x - job.advance + (offset & 3) - 2, job.y + (offset >> 2) - 8);
  }

  private tab(job: PrintJob): void {
    if (job.tabWidth === 0) return;
    const origin = job.style & CUSTOM && this.ram[at.FONT_FLAGS] & FONT_TABS_FROM_HOME ? job.homeX : 0;
    job.x = origin + (Math.floor((job.x - origin) / job.tabWidth) + 1) * job.tabWidth;
  }

  private playNotes(job: PrintJob): void {
    const space = job.text.indexOf(' ', job.index);
    const end = space < 0 ? job.text.length : space;
    this.hardware.playNotes(job.text.slice(job.index, end));
    job.index = end + 1;
  }

  private poke(job: PrintJob, address: number, count: number): void {
    const { ram } = this;
    const available = Math.min(count, job.text.length - job.index);
    for (let offset = 0; offset < available; offset++) ram[remap(ram, (address + offset) & 0xffff)] = readByte(job);
    // The bytes may have been draw state.
    this.canvas.begin();
  }
}

/** The `\^` commands that change nothing but the job. */
function applySetting(job: PrintJob, name: string): void {
  switch (name) {
    case 'd':
      job.delay = readParameter(job);
      break;
    case 'g':
      job.x = job.homeX;
      job.y = job.homeY;
      break;
    case 'h':
      job.homeX = job.x;
      job.homeY = job.y;
      break;
    case 'j':
      job.x = readParameter(job) * GRID;
      job.y = readParameter(job) * GRID;
      break;
    case 'r':
      job.wrapX = readParameter(job) * GRID;
      job.style |= WRAPPED;
      break;
    case 's':
      job.tabWidth = readParameter(job) * GRID;
      break;
    case 'x': {
      const width = readParameter(job);
      job.wideWidth += width - job.width;
      job.width = width;
      break;
    }
    case 'y':
      job.height = readParameter(job);
      break;
    case 'o':
      startOutline(job);
      break;
    case '-':
      switchOff(job, String.fromCharCode(readByte(job)));
      break;
    default:
      job.style |= STYLES.get(name) ?? 0;
  }
}

function startOutline(job: PrintJob): void {
  const mark = job.text[job.index];
  const color = readParameter(job);
  job.outlineColor = mark === '$' || mark === '!' ? PEN : color;
  job.style = mark === '!' ? job.style | HOLLOW : job.style & ~HOLLOW;
  job.outline = readHex(job, 2);
}

function switchOff(job: PrintJob, name: string): void {
  if (name === 'o') job.outline = 0;
  job.style &= ~(name === 'o' ? HOLLOW : (STYLES.get(name) ?? 0));
}
