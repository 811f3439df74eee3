// The audio thread. It is handed a port on which the machine's worker sends sound, past the page.
import { SPEAKER_PROCESSOR } from './protocol';
import { SampleQueue } from './sample-queue';

// TypeScript's libraries do not describe a worklet's globals.
declare const sampleRate: number;
declare const AudioWorkletProcessor: new () => { readonly port: MessagePort };
declare function registerProcessor(name: string, processor: new () => unknown): void;

class SpeakerProcessor extends AudioWorkletProcessor {
  private readonly queue = new SampleQueue(sampleRate);

  constructor() {
    super();
    this.port.onmessage = ({ data: machine }: MessageEvent<MessagePort>) => this.queue.listenTo(machine);
  }

  process(_inputs: Float32Array[][], [[left, right]]: Float32Array[][]): boolean {
    this.queue.pull(left, right);
    return true;
  }
}

registerProcessor(SPEAKER_PROCESSOR, SpeakerProcessor);
