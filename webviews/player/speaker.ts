import { SPEAKER_PROCESSOR } from './protocol';

const MUTE_SECONDS = 0.01;

/** The page's side of the sound: sets up the audio thread, and mutes it. */
export class Speaker {
  private readonly context = new AudioContext();
  private readonly volume = new GainNode(this.context, { gain: 0 });

  /** Gives the port that takes `ToSpeaker` messages. */
  async open(workletUrl: string): Promise<MessagePort> {
    const { context } = this;
    await context.audioWorklet.addModule(workletUrl);
    const node = new AudioWorkletNode(context, SPEAKER_PROCESSOR, { numberOfInputs: 0, outputChannelCount: [2] });
    node.connect(this.volume).connect(context.destination);
    // A browser may hold sound back until the page is touched.
    for (const gesture of ['keydown', 'pointerdown']) {
      window.addEventListener(gesture, () => context.state === 'suspended' && void context.resume(), true);
    }
    const { port1, port2 } = new MessageChannel();
    node.port.postMessage(port1, [port1]);
    return port2;
  }

  mute(muted: boolean): void {
    this.volume.gain.setTargetAtTime(muted ? 0 : 1, this.context.currentTime, MUTE_SECONDS);
  }
}
