import type { Program } from '../../../cart/cart';
import { FilePending } from '../../../cart/files';
import { CartError } from '../../../cart/problem';
import type { Debuggee } from '../../../machine/debuggee';
import { outsideTime } from '../../../machine/history/outside-time';
import type { Input } from '../../../machine/input';
import type { Machine, MachineOptions, RunResult, SoundFormat } from '../../../machine/machine';
import type { Script } from '../../../machine/script';
import { BORDER_Y, FRAME_RATE, HEIGHT, WIDTH } from '../memory-map';
import { SAMPLE_RATE } from '../sound/chip';
import { tagOf } from '../tags';
import { Device } from './device';
import { GameMenu } from './game-menu';
import { Tic80Internals } from './internals';

const ROWS = HEIGHT + 2 * BORDER_Y;
/** A frame that has taken this many slices is presented as it is, and then one for every further slice. */
const STALL = 1024;

/** What a frame goes through, in order. `BDR` to `row` happen for each row, the border's included. */
type Stage = 'code' | 'BOOT' | 'TIC' | 'OVR' | 'afterOVR' | 'sound' | 'BDR' | 'SCN' | 'scanline' | 'row' | 'done';

/** Handed in, so that an exported page holds only its cart's language. */
export type ScriptMaker = (program: Program, options: MachineOptions, device: Device) => Script;

/** TIC-80's frame loop. */
class Tic80Machine implements Machine {
  readonly frameRate = FRAME_RATE;
  readonly cpu = undefined;
  readonly soundFormat: SoundFormat = { sampleRate: SAMPLE_RATE, channels: 2 };
  readonly samples = new Float32Array((2 * SAMPLE_RATE) / FRAME_RATE);
  readonly border = new Uint32Array(ROWS);
  readonly ram: Uint8Array;
  readonly debuggee: Debuggee;
  readonly internals: Tic80Internals;
  frame = 0;

  private readonly device: Device;
  private readonly script: Script;
  private readonly menu: GameMenu;
  private readonly picture = new Uint8Array(WIDTH * HEIGHT * 4);
  /** What comes once the script's call has returned. */
  private stage: Stage = 'code';
  private row = 0;
  private isCalling = false;
  private isMidFrame = false;
  private slices = 0;
  private outcome: RunResult | undefined;

  constructor(
    private readonly program: Program,
    options: MachineOptions,
    createScript: ScriptMaker,
  ) {
    this.device = new Device(program, options.host);
    this.ram = this.device.ram;
    this.script = createScript(outsideTime(program), options, this.device);
    this.debuggee = this.script.debuggee;
    this.internals = new Tic80Internals(this.device, this.script);
    this.menu = new GameMenu(tagOf(program.source.text, 'menu'));
    this.restart();
    this.render(this.picture, 'current');
  }

  get isLate(): boolean {
    return this.isCalling;
  }

  run(input: Input): RunResult {
    if (this.outcome) return this.outcome;
    if (!this.isMidFrame && !this.beginFrame(input)) return { kind: 'waiting' };
    while (this.isCalling || this.stage !== 'done') {
      if (!this.isCalling) this.isCalling = this.advance();
      const interruption = this.isCalling ? this.script.proceed() : this.outcome;
      if (interruption?.kind === 'error') return this.finish(interruption);
      if (interruption?.kind === 'busy' && ++this.slices > STALL) return this.presentStalled();
      if (interruption) return interruption;
      this.isCalling = false;
    }
    this.slices = 0;
    return this.device.request === 'exit' ? this.finish({ kind: 'ended' }) : this.present();
  }

  render(rgba: Uint8Array | Uint8ClampedArray, which: 'presented' | 'current' = 'presented'): void {
    if (which === 'presented') rgba.set(this.picture);
    else for (let y = 0; y < HEIGHT; y++) this.device.video.composeRow(y, rgba);
    if (this.menu.isOpen) this.menu.draw(rgba);
  }

  private restart(): void {
    this.device.reset();
    this.script.restart();
    this.stage = 'code';
  }

  /** False if the saved data has yet to come. */
  private beginFrame(input: Input): boolean {
    const { device, menu } = this;
    try {
      device.persistent.load();
    } catch (error) {
      if (error instanceof FilePending) return false;
      throw error;
    }
    this.isMidFrame = true;
    device.controls.latch(input);
    if (this.isCalling) return true;

    const wasOpen = menu.isOpen;
    const chosen = this.stage === 'done' ? menu.update(device.controls) : undefined;
    if (wasOpen || menu.isOpen) {
      this.samples.fill(0);
      this.isCalling = chosen !== undefined && this.script.begin('MENU', chosen);
      return true;
    }
    if (device.request === 'reset') this.restart();
    else if (this.stage === 'done') this.stage = 'TIC';
    device.chip.tick();
    device.cartridge.beginFrame();
    return true;
  }

  /** Does one stage, and says whether that began a call. */
  private advance(): boolean {
    const { script, row } = this;
    const { video, chip } = this.device;
    const next = (stage: Stage, isCalling = false): boolean => ((this.stage = stage), isCalling);
    const screenRow = row === 0 ? 0 : row > BORDER_Y && row < BORDER_Y + HEIGHT ? row - BORDER_Y : undefined;
    switch (this.stage) {
      case 'code':
        return next('BOOT', true);
      case 'BOOT':
        return next('TIC', script.begin('BOOT'));
      case 'TIC':
        if (script.begin('TIC')) return next('OVR', true);
        this.outcome = {
          kind: 'error',
          error: new CartError(this.program.source.placeAt(0), 'there is no function TIC()'),
        };
        return next('done');
      case 'OVR':
        if (!script.begin('OVR')) return next('sound');
        video.beginOverlay();
        return next('afterOVR', true);
      case 'afterOVR':
        video.endOverlay();
        return next('sound');
      case 'sound':
        chip.render(this.samples);
        this.row = 0;
        return next('BDR');
      case 'BDR':
        return next(screenRow === undefined ? 'row' : 'SCN', script.begin('BDR', row));
      case 'SCN':
        return next('scanline', script.begin('SCN', screenRow));
      case 'scanline':
        return next('row', script.begin('scanline', screenRow));
      default:
        this.border[row] = video.borderColor;
        if (row >= BORDER_Y && row < BORDER_Y + HEIGHT) video.composeRow(row - BORDER_Y, this.picture);
        if (++this.row < ROWS) return next('BDR');
        this.device.ticks++;
        return next('done');
    }
  }

  private presentStalled(): RunResult {
    this.render(this.picture, 'current');
    this.samples.fill(0);
    this.device.ticks++;
    return this.present();
  }

  private present(): RunResult {
    this.device.persistent.flush();
    this.device.uptime++;
    this.frame++;
    this.isMidFrame = false;
    return { kind: 'frame' };
  }

  private finish(outcome: RunResult): RunResult {
    this.device.persistent.flush();
    if (outcome.kind === 'error') this.render(this.picture, 'current');
    return (this.outcome = outcome);
  }
}

export function createMachine(program: Program, options: MachineOptions, createScript: ScriptMaker): Machine {
  const problem = program.problems.find(({ severity }) => severity === 'error');
  if (problem) throw new CartError(problem, problem.message);
  return new Tic80Machine(program, options, createScript);
}
