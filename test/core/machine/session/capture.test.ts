import { GifReader } from 'omggif';
import { describe, expect, test } from 'vitest';
import { capture } from '../../../../core/machine/session/capture';
import type { CaptureRequest } from '../../../../core/machine/session/protocol';
import { decodePng } from '../../../../core/media/png';
import { encodeWav } from '../../../../core/media/wav';
import { debugging, finish } from '../debugger/rig';

const CODE = ['n=0', 'function _draw() n+=1 cls() pset(n,0,7) printh(n) if (n%9==0) ?"\\ace"', 'end'];

describe.each([true, false])('with the debugger: %s', (debug) => {
  function played() {
    const game = debugging(CODE, { debug });
    const samples = Array.from({ length: 70 }, () => (game.frames(1), game.machine.samples.slice()));
    const take = (request: CaptureRequest) =>
      finish(capture(game.debug.timeline, { width: 128, height: 128 }, request));
    return { game, samples, take };
  }

  test('a GIF has the last seconds, enlarged, and the game goes on as if nothing had happened', () => {
    const { game, take } = played();
    const gif = new GifReader(take({ kind: 'gif', seconds: 1, scale: 2 }));
    const dots = [0, gif.numFrames() - 1].map((frame) => {
      const rgba = new Uint8Array(256 * 256 * 4);
      gif.decodeAndBlitFrameRGBA(frame, rgba);
      return rgba.findIndex((level, at) => at % 4 === 0 && level > 0) / 8;
    });
    expect([gif.width, gif.numFrames(), ...dots]).toEqual([256, 30, 41, 70]);
    game.frames(1);
    expect(game.host.lines).toEqual(Array.from({ length: 71 }, (_, index) => `${index + 1}`));
  });

  test('a WAV has the sound of the chosen frames', () => {
    const { game, samples, take } = played();
    expect(samples.slice(4, 40).some((frame) => frame.some((sample) => sample !== 0))).toBe(true);
    expect(
      Buffer.compare(
        take({ kind: 'wav', first: 5, last: 40 }),
        encodeWav(samples.slice(4, 40), game.machine.soundFormat),
      ),
    ).toBe(0);
  });

  test('a screenshot is of the frame on show, and frames that were not played are refused', () => {
    const { take } = played();
    expect(decodePng(take({ kind: 'screenshot' }), '').rgba[70 * 4]).toBe(255);
    expect(() => take({ kind: 'gif', first: 1, last: 71 })).toThrow('70 have been played');
  });
});
