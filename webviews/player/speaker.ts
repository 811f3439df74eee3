import { SPEAKER_PROCESSOR } from './protocol';
import { SampleQueue } from './sample-queue';

const MUTE_SECONDS = 0.01;
/** Samples at a time, where the page itself must feed the sound card. */
const PAGE_BLOCK = 1024;

/** The page's side of the sound: sets up the audio thread, and mutes it. */
export class Speaker {
  private readonly context = new AudioContext();
  private readonly volume = new GainNode(this.context, { gain: 0 });

  /** Gives the port that takes `ToSpeaker` messages. */
  async open(workletUrl: string): Promise<MessagePort> {
    const { context } = this;
    const { port1, port2 } = new MessageChannel();
    const node = isSecureContext ? await this.onAudioThread(workletUrl, port1) : this.onPage(port1);
    node.connect(this.volume).connect(context.destination);
    // A browser may hold sound back until the page is touched.
    for (const gesture of ['keydown', 'pointerdown', 'pointerup']) {
      window.addEventListener(gesture, () => context.state === 'suspended' && void context.resume(), true);
    }
    return port2;
  }

  mute(muted: boolean): void {
    this.volume.gain.setTargetAtTime(muted ? 0 : 1, this.context.currentTime, MUTE_SECONDS);
  }

  close(): void {
    void this.context.close();
  }

  private async onAudioThread(workletUrl: string, machine: MessagePort): Promise<AudioNode> {
    await this.context.audioWorklet.addModule(workletUrl);
    const node = new AudioWorkletNode(this.context, SPEAKER_PROCESSOR, { numberOfInputs: 0, outputChannelCount: [2] });
    node.port.postMessage(machine, [machine]);
    return node;
  }

  /** A page that came by plain HTTP, as when a phone fetches it from a laptop, may have no worklet. */
  private onPage(machine: MessagePort): AudioNode {
    const queue = new SampleQueue(this.context.sampleRate);
    queue.listenTo(machine);
    const node = this.context.createScriptProcessor(PAGE_BLOCK, 0, 2);
    node.onaudioprocess = ({ outputBuffer }) =>
      queue.pull(outputBuffer.getChannelData(0), outputBuffer.getChannelData(1));
    return node;
  }
}
