// `DebugSession`, the usual base class, refuses clients that use URIs or leave `pathFormat` out.
import { ProtocolServer } from '@vscode/debugadapter/lib/protocol';
import type { DebugProtocol as Dap } from '@vscode/debugprotocol';
import { DebugAdapter } from '../../core/debug/adapter';
import { nodeEnvironment } from './node-environment';

/** Carries a headless debug adapter's messages over a pair of streams. */
class StreamServer extends ProtocolServer {
  readonly adapter = new DebugAdapter((message) => {
    if ('event' in message) this.sendEvent(message);
    // The base class numbers what it sends, and takes a numbered response for one that it sent before.
    else this.sendResponse({ ...message, seq: 0 });
  }, nodeEnvironment());

  protected override dispatchRequest(request: Dap.Request): void {
    void this.adapter.handle(request).then(() => request.command === 'disconnect' && this.emit('close'));
  }
}

/** Serves one debug session. Settles when the client has left and all that the cart wrote is stored. */
export async function serveDebugSession(input: NodeJS.ReadableStream, output: NodeJS.WritableStream): Promise<void> {
  const server = new StreamServer();
  server.on('error', (event: Dap.Event) => process.stderr.write(`cartwright dap: ${String(event.body)}\n`));
  await new Promise((resolve) => {
    server.once('close', resolve);
    input.once('end', resolve);
    server.start(input, output);
  });
  await server.adapter.dispose();
}
