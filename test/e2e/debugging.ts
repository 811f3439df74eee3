import type { FrameLocator, Locator } from 'playwright-core';
import { eventually, type VsCode } from './support/vscode';

/** Tells a webview in a view from one in an editor. */
const VIEW = '[src*="purpose=webviewView"]';

/** The player, the RAM view and VS Code's debugger, as a person sees them. */
export class Debugging {
  constructor(private readonly code: VsCode) {}

  get player(): FrameLocator {
    return this.webview(`:not(${VIEW})`);
  }

  get ram(): FrameLocator {
    return this.webview(VIEW);
  }

  get playerTab(): Locator {
    return this.code.page.locator('.tabs-container .tab', { hasText: /^Play / });
  }

  /** Waits until the cart is running and has the keys. */
  async playing(): Promise<void> {
    await this.player.getByText(/\d+ fps/).waitFor();
    await this.player.locator('.hints.running .keys').waitFor();
  }

  /** At the cursor. VS Code ignores the key until an included file has been given its console's language. */
  async setBreakpoint(): Promise<void> {
    await eventually(() => this.code.page.locator('[id="status.editor.mode"]').innerText()).toMatch(
      /PICO-8|TIC-80|Raccoon/,
    );
    await this.code.press('F9');
  }

  /** Clicks a button of the player's toolbar. */
  async click(title: string): Promise<void> {
    await this.player.locator(`.toolbar > [title="${title}"]`).click();
  }

  /** A pixel of the picture, as 0xRRGGBB. */
  pixel(x: number, y: number, of: 'picture' | 'border' = 'picture'): Promise<number> {
    return this.player.locator(`canvas.${of}`).evaluate(
      (canvas: HTMLCanvasElement, [x, y]) => {
        const [red, green, blue] = canvas.getContext('2d')!.getImageData(x, y, 1, 1).data;
        return (red << 16) | (green << 8) | blue;
      },
      [x, y],
    );
  }

  /** Taps the sound of each player that opens from now on, in a way that outlasts its page. */
  async listen(): Promise<void> {
    await this.code.page.addInitScript(() => {
      const { connect } = AudioNode.prototype;
      AudioNode.prototype.connect = function (target) {
        if (target instanceof AudioDestinationNode) connect.call(this, (top.heard = new AnalyserNode(this.context)));
        return connect.call(this, target);
      };
    });
  }

  /** What the latest player sends to the speakers, and the state of its `AudioContext`. */
  sound(): Promise<{ state?: string; loudness: number }> {
    return this.code.page.evaluate(() => {
      const samples = new Float32Array(2048);
      window.heard?.getFloatTimeDomainData(samples);
      return { state: window.heard?.context.state, loudness: Math.max(...samples) };
    });
  }

  /** The text of the line at which the debugger stands. */
  stoppedLine(): Promise<string> {
    return this.code.page.locator('.debug-top-stack-frame-line').evaluate((mark) => {
      const { top } = mark.getBoundingClientRect();
      const lines = [...mark.closest('.monaco-editor')!.querySelectorAll('.view-line')];
      const line = lines.find((each) => Math.abs(each.getBoundingClientRect().top - top) < 2);
      // Swatches and inline values are not part of the text, nor is the arrow, a private-use character.
      const pieces = line?.querySelectorAll(':scope > span > :not([class*="colorpicker"], [class*="inline-value"])');
      const text = [...(pieces ?? [])].map((piece) => piece.textContent).join('');
      return text
        .replace(/\p{Co}/gu, '')
        .replaceAll('\u00a0', ' ')
        .trim();
    });
  }

  async variables(): Promise<string[]> {
    const rows = await this.code.page.locator('.debug-variables .monaco-list-row').allInnerTexts();
    return rows.map((row) => row.replace(/\s+/g, ' ').trim());
  }

  async console(): Promise<string> {
    return (await this.code.page.locator('.repl .monaco-list-rows').innerText()).replaceAll('\u00a0', ' ');
  }

  async goToAddress(addressOrName: string): Promise<void> {
    await this.ram.locator('input[placeholder^="Go to"]').fill(addressOrName);
  }

  byte(address: number): Promise<string> {
    return this.ram.locator(`#byte-${address.toString(16)}`).innerText();
  }

  async closePlayer(): Promise<void> {
    if (await this.playerTab.count()) await this.playerTab.click({ button: 'middle' });
    await this.ended();
  }

  /** Waits until nothing of the run is left. */
  async ended(): Promise<void> {
    const { page } = this.code;
    await eventually(() => this.playerTab.count()).toBe(0);
    await eventually(() => page.locator('.debug-toolbar:visible').count()).toBe(0);
    await eventually(() => page.locator(`iframe.webview:not(${VIEW})`).count()).toBe(0);
    await eventually(() => page.locator('.editor-group-container').count()).toBe(1);
  }

  private webview(filter: string): FrameLocator {
    const outer = this.code.page.locator(`iframe.webview.ready${filter}`).last();
    return outer.contentFrame().locator('#active-frame').contentFrame();
  }
}
