/** Mutes and holds all that the game plays. Bleeper, PataTracker and the audio manager all use Web Audio. */
export class Sound {
  private readonly outputs: { volume: GainNode; run: (isOn: boolean) => Promise<void> }[] = [];
  /** The `<audio>` elements that the game has set playing. */
  private readonly elements = new Set<HTMLMediaElement>();
  private heldElements: HTMLMediaElement[] = [];
  private isHeld = false;

  constructor(private muted: boolean) {
    this.tapContexts();
    this.tapElements();
    // A browser may hold sound back until the page is touched, and Pixelbox tries again only on a click.
    for (const gesture of ['keydown', 'pointerdown', 'pointerup']) addEventListener(gesture, () => this.apply(), true);
  }

  mute(muted: boolean): void {
    this.muted = muted;
    for (const element of this.elements) element.muted = muted;
    this.apply();
  }

  hold(isHeld: boolean): void {
    this.isHeld = isHeld;
    if (isHeld) {
      this.heldElements.push(...[...this.elements].filter(({ paused }) => !paused));
      for (const element of this.heldElements) element.pause();
    } else {
      for (const element of this.heldElements.splice(0)) void element.play().catch(() => {});
    }
    this.apply();
  }

  private apply(): void {
    for (const { volume, run } of this.outputs) {
      volume.gain.value = this.muted ? 0 : 1;
      // The game may have closed the context.
      void run(!this.isHeld).catch(() => {});
    }
  }

  private tapContexts(): void {
    const Plain = AudioContext;
    const tapped = (context: AudioContext): AudioContext => {
      const [resume, suspend] = [context.resume.bind(context), context.suspend.bind(context)];
      const volume = new GainNode(context);
      volume.connect(context.destination);
      let isWanted = true;
      const run = (isOn: boolean): Promise<void> => (isOn && isWanted ? resume() : suspend());
      const want = (wanted: boolean) => (): Promise<void> => {
        isWanted = wanted;
        return run(!this.isHeld);
      };
      Object.defineProperty(context, 'destination', { value: volume });
      Object.assign(context, { resume: want(true), suspend: want(false) });
      this.outputs.push({ volume, run });
      this.apply();
      return context;
    };
    window.AudioContext = new Proxy(Plain, {
      construct: (_, [options]: AudioContextOptions[]) => tapped(new Plain(options)),
    });
  }

  private tapElements(): void {
    const { play } = HTMLMediaElement.prototype;
    const noticed = (element: HTMLMediaElement): void => {
      this.elements.add(element);
      element.addEventListener('ended', () => this.elements.delete(element), { once: true });
      if (this.muted) element.muted = true;
    };
    HTMLMediaElement.prototype.play = function () {
      noticed(this);
      return play.call(this);
    };
    // An element with `autoplay` starts without that call.
    addEventListener('play', ({ target }) => target instanceof HTMLMediaElement && noticed(target), true);
  }
}
