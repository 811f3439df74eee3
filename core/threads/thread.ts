/** A worker, be it Node's or a browser's. */
export interface Thread {
  post(message: unknown): void;
  /** Nothing more is heard of it. */
  end(): void;
}

export interface ThreadListener<Incoming> {
  receive(message: Incoming): void;
  /** Called once at most. The thread is gone by then. */
  crashed(reason: string): void;
}

export type StartThread = <Incoming>(listener: ThreadListener<Incoming>) => Thread;

interface AnyWorker {
  postMessage(message: unknown): void;
  terminate(): unknown;
}

interface NodeWorker extends AnyWorker {
  on(event: 'message', listener: (message: unknown) => void): unknown;
  on(event: 'error', listener: (error: Error) => void): unknown;
  on(event: 'exit', listener: (status: number) => void): unknown;
}

interface WebWorker extends AnyWorker {
  addEventListener(event: 'message' | 'error', listener: (event: object) => void): void;
}

export function nodeThread<Incoming>(worker: NodeWorker, listener: ThreadListener<Incoming>): Thread {
  const thread = new WatchedThread(worker, listener);
  worker.on('message', (message) => thread.receive(message as Incoming));
  worker.on('error', ({ message }) => thread.crashed(message));
  worker.on('exit', (status) => thread.crashed(`it ended with status ${status}`));
  return thread;
}

/** A browser lets a worker live on after an error that nothing caught, but its state is not to be trusted. */
export function webThread<Incoming>(worker: WebWorker, listener: ThreadListener<Incoming>): Thread {
  const thread = new WatchedThread(worker, listener);
  worker.addEventListener('message', (event) => thread.receive((event as { data: Incoming }).data));
  worker.addEventListener('error', ({ message }: { message?: string }) =>
    thread.crashed(message?.replace(/^Uncaught (Error: )?/, '') || 'its script could not be loaded'),
  );
  return thread;
}

class WatchedThread<Incoming> implements Thread, ThreadListener<Incoming> {
  private isOver = false;

  constructor(
    private readonly worker: AnyWorker,
    private readonly listener: ThreadListener<Incoming>,
  ) {}

  post(message: unknown): void {
    this.worker.postMessage(message);
  }

  end(): void {
    this.isOver = true;
    this.worker.terminate();
  }

  receive(message: Incoming): void {
    if (!this.isOver) this.listener.receive(message);
  }

  crashed(reason: string): void {
    if (this.isOver) return;
    this.end();
    this.listener.crashed(reason);
  }
}
