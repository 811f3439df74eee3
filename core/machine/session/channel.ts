/** What crosses between the two ends: JSON, and `Uint8Array`s anywhere in it. */
export type Message =
  | { readonly kind: 'call'; readonly id?: number; readonly method: string; readonly params: unknown }
  | { readonly kind: 'result'; readonly id: number; readonly value: unknown }
  | { readonly kind: 'failure'; readonly id: number; readonly message: string };

export type Params<Method> = Method extends (...params: infer P) => unknown ? P : never;
export type Answer<Method> = Method extends (...params: never) => infer R ? Awaited<R> : never;

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** One end of a two-way line: it serves the methods of `Local`, and calls those of `Remote`. Each takes one value. */
export class Channel<Local extends object, Remote> {
  private readonly waiting = new Map<number, { resolve(value: unknown): void; reject(error: Error): void }>();
  private nextId = 1;
  private closed: Error | undefined;

  constructor(
    private readonly send: (message: Message) => void,
    private readonly local: Local,
  ) {}

  call<Name extends keyof Remote & string>(
    method: Name,
    ...[params]: Params<Remote[Name]>
  ): Promise<Answer<Remote[Name]>> {
    if (this.closed) return Promise.reject(this.closed);
    return new Promise((resolve, reject) => {
      const id = this.nextId++;
      this.waiting.set(id, { resolve, reject });
      this.send({ kind: 'call', id, method, params });
    });
  }

  /** A call that needs no answer. */
  notify<Name extends keyof Remote & string>(method: Name, ...[params]: Params<Remote[Name]>): void {
    if (!this.closed) this.send({ kind: 'call', method, params });
  }

  receive(message: Message): void {
    if (this.closed) return;
    if (message.kind === 'call') return void this.serve(message);
    const caller = this.waiting.get(message.id);
    this.waiting.delete(message.id);
    if (message.kind === 'result') caller?.resolve(message.value);
    else caller?.reject(new Error(message.message));
  }

  /** Fails every call that is unanswered, and all later ones. */
  close(reason: string): void {
    this.closed ??= new Error(reason);
    this.abandon(this.closed.message);
  }

  /** Fails every call that is unanswered, when the other end has been replaced. */
  abandon(reason: string): void {
    for (const caller of this.waiting.values()) caller.reject(new Error(reason));
    this.waiting.clear();
  }

  private async serve({ id, method, params }: Message & { kind: 'call' }): Promise<void> {
    try {
      const value = await (this.local as Record<string, (params: unknown) => unknown>)[method](params);
      if (id !== undefined) this.send({ kind: 'result', id, value });
    } catch (error) {
      if (id !== undefined) this.send({ kind: 'failure', id, message: messageOf(error) });
    }
  }
}
