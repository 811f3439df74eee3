import { parameterValue } from '../charset';
import { SIDE } from '../graphics/bitmap';
import { hasFeature, readCursor } from '../graphics/draw-state';
import * as at from '../memory-map';
import { CHARACTER_HEIGHT, CHARACTER_WIDTH, WIDE_CHARACTER_WIDTH } from './font';

// The bits of `PrintJob.style`. The low eight are laid out as in `PRINT_ATTRIBUTES`.
const ATTRIBUTES_IN_USE = 0x1;
export const BORDER = 0x2;
export const WIDE = 0x4;
export const TALL = 0x8;
export const SOLID = 0x10;
export const INVERTED = 0x20;
export const STRIPEY = 0x40;
export const CUSTOM = 0x80;
export const UNDERLINED = 0x100;
export const WRAPPED = 0x200;
/** Only the outline is drawn. */
export const HOLLOW = 0x400;

/** As `outlineColor`: whatever the pen is at the time. */
export const PEN = -1;
/** Tab widths, jumps and the wrap boundary are given in steps of this many pixels. */
export const GRID = 4;

/** One call of `print` under way. It is plain data, since a delay can carry it into a snapshot. */
export interface PrintJob {
  readonly text: string;
  index: number;
  /** The code at `repeatIndex` is still to run `repeats` times. */
  repeatIndex: number;
  repeats: number;
  /** Frames to wait after each character. */
  delay: number;
  readonly scrolls: boolean;
  endsLine: boolean;

  x: number;
  y: number;
  homeX: number;
  homeY: number;
  /** The tallest character on this line so far. */
  lineHeight: number;
  /** How far the last character moved the cursor. */
  advance: number;
  /** The furthest that the text has reached, which `print` returns. */
  right: number;
  bottom: number;

  style: number;
  background: number;
  /** A bit for each neighbour that gets the outline, in reading order. */
  outline: number;
  outlineColor: number;
  wrapX: number;
  width: number;
  wideWidth: number;
  height: number;
  tabWidth: number;
  offsetX: number;
  offsetY: number;
}

/** Starts at (x, y) with the default attributes. Only text that follows the cursor scrolls the screen. */
export function startJob(ram: Uint8Array, text: string, x: number, y: number, atCursor: boolean): PrintJob {
  const attributes = ram[at.PRINT_ATTRIBUTES];
  const job: PrintJob = {
    text,
    index: 0,
    repeatIndex: -1,
    repeats: 0,
    delay: 0,
    scrolls: atCursor && !hasFeature(ram, at.NO_AUTO_SCROLL),
    endsLine: !hasFeature(ram, at.NO_AUTO_NEWLINE),
    x,
    y,
    homeX: atCursor ? readCursor(ram, at.CURSOR_HOME_X, at.CAMERA_X) : x,
    homeY: y,
    lineHeight: 0,
    advance: 0,
    right: x,
    bottom: y,
    style: (attributes & ATTRIBUTES_IN_USE ? attributes : BORDER) | (hasFeature(ram, at.WRAP_TEXT) ? WRAPPED : 0),
    background: ram[at.PEN_COLOR] >> 4,
    outline: 0,
    outlineColor: PEN,
    wrapX: SIDE,
    width: 0,
    wideWidth: 0,
    height: 0,
    tabWidth: 0,
    offsetX: 0,
    offsetY: 0,
  };
  loadMetrics(ram, job);
  return job;
}

/** Takes the sizes of the job's font, except where the default attributes give others. */
export function loadMetrics(ram: Uint8Array, job: PrintJob): void {
  const custom = (job.style & CUSTOM) !== 0;
  const repurposed = hasFeature(ram, at.CUSTOM_OUT_OF_RANGE);
  const size = repurposed ? 0 : ram[at.PRINT_SIZE];
  const wideAndTab = repurposed ? 0 : ram[at.PRINT_WIDE_AND_TAB];
  const offset = repurposed ? 0 : ram[at.PRINT_OFFSET];
  job.width = size & 15 || (custom ? ram[at.FONT_WIDTH] : CHARACTER_WIDTH);
  job.height = size >> 4 || (custom ? ram[at.FONT_HEIGHT] : CHARACTER_HEIGHT);
  job.wideWidth = wideAndTab & 15 || (custom ? ram[at.FONT_WIDE_WIDTH] : WIDE_CHARACTER_WIDTH);
  job.tabWidth = (custom ? ram[at.FONT_TAB_WIDTH] : 0) || (wideAndTab >> 4 || 4) * GRID;
  job.offsetX = (offset & 15) + (custom ? signedByte(ram[at.FONT_OFFSET_X]) : 0);
  job.offsetY = (offset >> 4) + (custom ? signedByte(ram[at.FONT_OFFSET_Y]) : 0);
}

function signedByte(byte: number): number {
  return (byte << 24) >> 24;
}

export function scaleX(job: PrintJob): number {
  return job.style & WIDE ? 2 : 1;
}

export function scaleY(job: PrintJob): number {
  return job.style & TALL ? 2 : 1;
}

export function newLine(job: PrintJob): void {
  job.x = job.homeX;
  job.y += job.lineHeight || job.height * scaleY(job);
  job.lineHeight = 0;
}

/** The next byte of the text, or 0 past its end. */
export function readByte(job: PrintJob): number {
  return job.index < job.text.length ? job.text.charCodeAt(job.index++) & 0xff : 0;
}

export function readParameter(job: PrintJob): number {
  return parameterValue(readByte(job));
}

export function readHex(job: PrintJob, digits: number): number {
  let value = 0;
  for (let digit = 0; digit < digits; digit++) value = (value << 4) | (readParameter(job) & 15);
  return value;
}
