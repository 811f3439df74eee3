import type { DebugProtocol as Dap } from '@vscode/debugprotocol';
import { commands, type DebugSession, Disposable, type Uri, type WebviewView, type WebviewViewProvider } from 'vscode';
import { nameOf } from '../../core/cart/paths';
import { bytesToString, stringToBytes } from '../../core/cart/text';
import { requireKind } from '../../core/consoles/registry';
import { RAM_REFERENCE } from '../../core/debug/memory';
import { Channel, type Message } from '../../core/machine/session/channel';
import type { RamQuery, RamSample } from '../../core/machine/session/protocol';
import type { MemoryPage, MemorySource, MemoryTarget, MenuItem } from '../../webviews/memory/protocol';
import { loadPage } from '../webview-page';
import { cartOf } from './locations';
import { MEMORY_VIEW } from './names';
import { request } from './requests';
import type { Sessions } from './sessions';

const MENU_ITEMS: readonly MenuItem[] = ['breakOnWrite', 'removeBreak', 'removeAllBreaks'];

/** The RAM view. It shows the cart whose session was active last, and reaches it as any debugger client would. */
export class MemoryView implements WebviewViewProvider {
  constructor(
    private readonly extension: Uri,
    private readonly sessions: Sessions,
  ) {}

  resolveWebviewView(view: WebviewView): void {
    const { webview } = view;
    let open = true;
    const page = new Channel<MemorySource, MemoryPage>((message) => open && void webview.postMessage(message), {
      target: () => this.target(),
      sample: (query) => this.sample(query),
      write: ({ start, bytes }) => this.write(start, bytes),
      breakpoints: async (change) => (await request(this.session, 'cartwright/ramBreakpoints', change)).ranges,
    });
    const follow = (): void => {
      const session = this.sessions.current;
      view.description = session && nameOf(cartOf(session.configuration).path);
      page.notify('targetChanged', this.target());
    };
    const listeners = Disposable.from(
      this.sessions.onDidChange(follow),
      ...MENU_ITEMS.map((item) =>
        commands.registerCommand(`${MEMORY_VIEW}.${item}`, () => page.notify('menuChosen', item)),
      ),
    );
    view.onDidDispose(() => {
      open = false;
      listeners.dispose();
    });
    webview.onDidReceiveMessage((message: Message) => page.receive(message));
    loadPage(webview, this.extension, 'memory');
    follow();
  }

  private target(): MemoryTarget | undefined {
    const session = this.sessions.current;
    return session && { id: session.id, memory: requireKind(cartOf(session.configuration).path).console.memory };
  }

  private async sample(query: RamQuery): Promise<RamSample> {
    const { stop, parts } = await request(this.session, 'cartwright/sampleMemory', query);
    return { stop, parts: parts.map(({ start, bytes }) => ({ start, bytes: stringToBytes(atob(bytes)) })) };
  }

  private async write(offset: number, bytes: Uint8Array): Promise<void> {
    const data = btoa(bytesToString(bytes));
    const write: Dap.WriteMemoryArguments = { memoryReference: RAM_REFERENCE, offset, data };
    await this.session.customRequest('writeMemory', write);
  }

  private get session(): DebugSession {
    const session = this.sessions.current;
    if (!session) throw new Error('No cart is running.');
    return session;
  }
}
