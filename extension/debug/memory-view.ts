import type { DebugProtocol as Dap } from '@vscode/debugprotocol';
import type { Uri, WebviewView, WebviewViewProvider } from 'vscode';
import { nameOf } from '../../core/cart/paths';
import { requireKind } from '../../core/consoles/registry';
import { RAM_REFERENCE } from '../../core/debug/memory';
import { Channel, type Message } from '../../core/machine/session/channel';
import type { MemoryPage, MemorySource, MemoryTarget, Range } from '../../webviews/memory/protocol';
import { loadPage } from '../webview-page';
import { cartOf } from './locations';
import type { Sessions } from './sessions';

/** The RAM view. It shows the cart whose session was active last, and reads it as any debugger client would. */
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
      read: (range) => this.read(range),
    });
    const follow = (): void => {
      const session = this.sessions.current;
      view.description = session && nameOf(cartOf(session.configuration).path);
      page.notify('targetChanged', this.target());
    };
    const following = this.sessions.onDidChange(follow);
    view.onDidDispose(() => {
      open = false;
      following.dispose();
    });
    webview.onDidReceiveMessage((message: Message) => page.receive(message));
    loadPage(webview, this.extension, 'memory');
    follow();
  }

  private target(): MemoryTarget | undefined {
    const session = this.sessions.current;
    return session && { id: session.id, memory: requireKind(cartOf(session.configuration).path).console.memory };
  }

  private async read({ start, size }: Range): Promise<Uint8Array> {
    const request: Dap.ReadMemoryArguments = { memoryReference: RAM_REFERENCE, offset: start, count: size };
    const answer = (await this.sessions.current?.customRequest(
      'readMemory',
      request,
    )) as Dap.ReadMemoryResponse['body'];
    return Uint8Array.from(atob(answer?.data ?? ''), (character) => character.charCodeAt(0));
  }
}
