/** The fifth channel: unsigned bytes that a cart streams with `serial(0x808)`, at a quarter of the sample rate. */
export interface Pcm {
  queue: Uint8Array;
  /** The two bytes being played between, as levels. */
  from: number;
  to: number;
  /** Output samples since `to` was taken from the queue. */
  step: number;
}

const SAMPLES_PER_BYTE = 4;
/** As many as `stat(108)` can count. */
const CAPACITY = 0x7fff;
/** What `stat(109)` asks a cart to keep queued: nearly three frames' worth at 30 frames a second. */
export const PCM_TARGET = 512;

export function newPcm(): Pcm {
  return { queue: new Uint8Array(0), from: 0, to: 0, step: 0 };
}

/** Bytes that do not fit are dropped. */
export function enqueue(pcm: Pcm, bytes: Uint8Array): void {
  const taken = bytes.subarray(0, CAPACITY - pcm.queue.length);
  const queue = new Uint8Array(pcm.queue.length + taken.length);
  queue.set(pcm.queue);
  queue.set(taken, pcm.queue.length);
  pcm.queue = queue;
}

export function mixPcm(pcm: Pcm, smooth: boolean, mix: Float32Array): void {
  const { queue } = pcm;
  if (queue.length === 0 && pcm.from === 0 && pcm.to === 0) return;
  let read = 0;
  for (let i = 0; i < mix.length; i++) {
    if (pcm.step === 0) {
      pcm.from = pcm.to;
      pcm.to = read < queue.length ? (queue[read++] - 128) / 256 : 0;
    }
    mix[i] += smooth ? pcm.from + ((pcm.to - pcm.from) * (pcm.step + 1)) / SAMPLES_PER_BYTE : pcm.to;
    pcm.step = (pcm.step + 1) % SAMPLES_PER_BYTE;
  }
  pcm.queue = queue.slice(read);
}
