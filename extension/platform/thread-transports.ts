import {
  AbstractMessageReader,
  AbstractMessageWriter,
  type DataCallback,
  type Disposable,
  Emitter,
  type Message,
  type MessageTransports,
} from 'vscode-languageclient';
import type { StartThread, Thread, ThreadListener } from '../../core/threads/thread';

/** The line to a server in a thread. The client's own one for workers never closes, so a crash would be final. */
export class ThreadTransports implements MessageTransports {
  readonly reader = new Reader();
  readonly writer: Writer;

  constructor(start: StartThread) {
    this.writer = new Writer(start(this.reader));
  }
}

class Reader extends AbstractMessageReader implements ThreadListener<Message> {
  private readonly messages = new Emitter<Message>();

  listen(callback: DataCallback): Disposable {
    return this.messages.event(callback);
  }

  receive(message: Message): void {
    this.messages.fire(message);
  }

  crashed(reason: string): void {
    this.fireError(reason);
    this.fireClose();
  }
}

class Writer extends AbstractMessageWriter {
  constructor(private readonly thread: Thread) {
    super();
  }

  async write(message: Message): Promise<void> {
    this.thread.post(message);
  }

  end(): void {
    this.thread.end();
  }
}
