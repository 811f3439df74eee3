import type { Client } from '../../debug/client';
import type { Failure } from '../../machine/session/protocol';
import { type BuildOutcome, failureAt, type Game, type MissingPackages, type Site } from '../build/outcome';
import { describeMissing } from '../build/packages';
import type { FromPlayer, LogEntry, Saved, ToPlayer } from './protocol';
import { SourcePlaces } from './source-places';

export const THREAD_ID = 1;

/** What a run needs of the editor. */
export interface RunHost {
  /** Never fails: what goes wrong is in the outcome. */
  build(): Promise<BuildOutcome>;
  /** Asks first. Gives whether the packages were installed. */
  install(missing: MissingPackages): Promise<boolean>;
  toPlayer(message: ToPlayer): void;
  saved(): Saved;
  save(saved: Saved): void;
}

const CATEGORIES = { log: 'stdout', warning: 'console', error: 'stderr', uncaught: 'stderr' } as const;

/** One project in one player: builds it, starts it over, and tells the client what it says. */
export class GameRun {
  private playing: { site: Site; places: SourcePlaces } | undefined;
  /** Games sent that the player has yet to take up. Till then, its logs fit no source map that we have. */
  private onTheWay = 0;
  private isPaused = false;
  private isPlayerReady = false;
  private isEnded = false;
  /** The build to come, which stands for all that were asked for while another was under way. */
  private wanted: 'restart' | 'reload' | undefined;
  private loading: Promise<void> = Promise.resolve();
  private readonly questions = new Map<number, (answer: { text: string; threw: boolean }) => void>();
  private lastQuestion = 0;

  constructor(
    private readonly root: string,
    private readonly host: RunHost,
    private readonly client: Client,
    private stopOnEntry: boolean,
  ) {}

  /** A `reload` starts the game over only if it has changed, and does not offer to install. */
  load(cause: 'restart' | 'reload'): Promise<void> {
    if (!this.isPlayerReady) return this.loading;
    if (this.wanted !== 'restart') this.wanted = cause;
    return (this.loading = this.loading.then(() => this.loadNow()));
  }

  receive(message: FromPlayer): void {
    switch (message.kind) {
      case 'ready':
        this.isPlayerReady = true;
        this.playing = undefined;
        this.onTheWay = 0;
        return void this.load('restart');
      case 'restart':
        return void this.load('restart');
      case 'replaced':
        return void this.onTheWay--;
      case 'log':
        return message.entries.forEach((entry) => this.log(entry));
      case 'paused':
        return this.setPaused(message.isPaused);
      case 'saved':
        return this.host.save(message.saved);
      case 'evaluated':
        this.questions.get(message.id)?.(message);
        return void this.questions.delete(message.id);
    }
  }

  /** Runs code among the game's globals. */
  async evaluate(code: string): Promise<string> {
    if (!this.playing) throw new Error('The game is not running.');
    const id = ++this.lastQuestion;
    const answer = new Promise<{ text: string; threw: boolean }>((resolve) => this.questions.set(id, resolve));
    this.host.toPlayer({ kind: 'evaluate', id, code });
    const { text, threw } = await answer;
    if (threw) throw new Error(text);
    return text;
  }

  end(): void {
    this.isEnded = true;
    this.dropQuestions();
  }

  private async loadNow(): Promise<void> {
    const { host, wanted: cause } = this;
    this.wanted = undefined;
    if (!cause || this.isEnded) return;
    const build = (): Promise<BuildOutcome> => {
      host.toPlayer({ kind: 'busy', activity: 'Building…' });
      return host.build();
    };
    let outcome = await build();
    if (outcome.kind === 'missing' && cause === 'restart' && !this.isEnded) {
      host.toPlayer({ kind: 'busy', activity: 'Waiting for packages…' });
      if ((await host.install(outcome)) && !this.isEnded) outcome = await build();
    }
    if (this.isEnded) return;
    host.toPlayer({ kind: 'idle' });
    if (outcome.kind === 'built') this.play(outcome, cause);
    else if (outcome.kind === 'failed') this.fail(outcome.errors);
    else this.fail([failureAt(`${this.root}package.json`, `${describeMissing(outcome)}; restart to install`)]);
  }

  private play(game: Game, cause: 'restart' | 'reload'): void {
    const { site, settings, warnings } = game;
    const before = this.playing?.site;
    // Even an unchanged game may have moved in its files, by a new comment.
    this.playing = { site, places: new SourcePlaces(game) };
    const files = [...site].map(([path, bytes]) => [path, isSame(bytes, before?.get(path)) ? null : bytes] as const);
    if (cause === 'reload' && before?.size === site.size && files.every(([, bytes]) => !bytes)) return;

    this.dropQuestions();
    if (cause === 'reload') this.print('console', 'Reloaded.');
    for (const { message, place } of warnings) this.print('console', `Warning: ${this.shorten(message)}`, place);
    const { screen, controls, components } = settings;
    const [layout, saved] = [{ screen, controls, components }, this.host.saved()];
    this.host.toPlayer({ kind: 'play', layout, files, saved, isPaused: this.stopOnEntry });
    this.stopOnEntry = false;
    this.onTheWay++;
  }

  private fail(errors: readonly Failure[]): void {
    for (const { message, place } of errors) this.print('stderr', this.shorten(message), place);
    this.host.toPlayer({
      kind: 'failure',
      of: 'build',
      failure: { ...errors[0], message: this.shorten(errors[0].message) },
    });
  }

  private log({ level, text, stack }: LogEntry): void {
    if (!this.playing || this.onTheWay > 0) return;
    const { places } = this.playing;
    const calls = places.callsOf(stack);
    const place = places.blame(calls);
    if (level !== 'uncaught') return this.print(CATEGORIES[level], text, place);
    const failure = place ? failureAt(place, text) : { message: text, reason: text };
    const trace = calls.map(({ name, place: { file, line, column } }) => {
      const where = `${this.shorten(file)}:${line}:${column}`;
      return `    at ${name ? `${name} (${where})` : where}`;
    });
    this.print('stderr', [this.shorten(failure.message), ...trace].join('\n'), place);
    this.host.toPlayer({ kind: 'failure', of: 'game', failure });
  }

  /** Each step is a stop of its own. */
  private setPaused(isPaused: boolean): void {
    const threads = { threadId: THREAD_ID, allThreadsStopped: true };
    if (isPaused) this.client.event('stopped', { ...threads, reason: 'pause', preserveFocusHint: true });
    else if (this.isPaused) this.client.event('continued', { threadId: THREAD_ID, allThreadsContinued: true });
    this.isPaused = isPaused;
  }

  private print(category: string, text: string, place?: Failure['place']): void {
    this.client.event('output', { category, output: `${text}\n`, ...(place && this.client.place(place)) });
  }

  private shorten(message: string): string {
    return message.startsWith(this.root) ? message.slice(this.root.length).replace(/^: /, '') : message;
  }

  private dropQuestions(): void {
    for (const answer of this.questions.values()) answer({ text: 'The game has gone.', threw: true });
    this.questions.clear();
  }
}

function isSame(bytes: Uint8Array, other: Uint8Array | undefined): boolean {
  if (bytes.length !== other?.length) return false;
  for (let at = 0; at < bytes.length; at++) if (bytes[at] !== other[at]) return false;
  return true;
}
