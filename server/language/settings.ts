import { DidChangeConfigurationNotification, type Connection, type InitializeParams } from 'vscode-languageserver';
import type { InitializationOptions } from './protocol';
import { doWithout } from './refusals';

const SECTION = 'cartwright';

/** The `cartwright` section of the editor's settings. */
export interface Settings {
  readonly diagnostics: {
    /** Codes that are not reported. */
    readonly disabled: readonly string[];
    /** Globals that count as defined. */
    readonly globals: readonly string[];
  };
  readonly inlayHints: { readonly parameterNames: boolean };
  readonly codeLens: { readonly budget: boolean };
}

/** What is missing, or of the wrong type, takes its default. */
function readSettings(section: unknown): Settings {
  const valueAt = (group: string, name: string): unknown =>
    fieldOf(fieldOf(section, group), name) ?? fieldOf(section, `${group}.${name}`);
  return {
    diagnostics: {
      disabled: stringsIn(valueAt('diagnostics', 'disabled')),
      globals: stringsIn(valueAt('diagnostics', 'globals')),
    },
    inlayHints: { parameterNames: valueAt('inlayHints', 'parameterNames') === true },
    codeLens: { budget: valueAt('codeLens', 'budget') !== false },
  };
}

/** Follows the settings, whether the editor gives them at the start, sends them, or waits to be asked. */
export class SettingsWatcher {
  current = readSettings(undefined);
  private editor: InitializeParams['capabilities']['workspace'];
  private readonly listeners: (() => void)[] = [];

  constructor(private readonly connection: Connection) {
    connection.onDidChangeConfiguration(({ settings }) => {
      const section = fieldOf(settings, SECTION);
      if (section) this.take(section);
      else this.ask();
    });
  }

  onChange(listener: () => void): void {
    this.listeners.push(listener);
  }

  initialize({ capabilities, initializationOptions }: InitializeParams): void {
    this.editor = capabilities.workspace;
    this.current = readSettings((initializationOptions as InitializationOptions | undefined)?.settings);
  }

  /** To be called once the editor takes requests. */
  start(): void {
    if (this.editor?.didChangeConfiguration?.dynamicRegistration) {
      this.connection.client.register(DidChangeConfigurationNotification.type, undefined).catch(doWithout);
    }
    this.ask();
  }

  private ask(): void {
    if (!this.editor?.configuration) return;
    this.connection.workspace.getConfiguration(SECTION).then(
      (section: unknown) => section && this.take(section),
      (error: unknown) => this.connection.console.warn(`cannot read the settings: ${String(error)}`),
    );
  }

  private take(section: unknown): void {
    const settings = readSettings(section);
    if (JSON.stringify(settings) === JSON.stringify(this.current)) return;
    this.current = settings;
    for (const listener of this.listeners) listener();
    // An editor keeps these until it is told that they are stale.
    if (this.editor?.codeLens?.refreshSupport)
      this.connection.sendRequest('workspace/codeLens/refresh').catch(doWithout);
    if (this.editor?.inlayHint?.refreshSupport)
      this.connection.sendRequest('workspace/inlayHint/refresh').catch(doWithout);
  }
}

function fieldOf(value: unknown, name: string): unknown {
  return typeof value === 'object' && value !== null ? (value as Record<string, unknown>)[name] : undefined;
}

function stringsIn(value: unknown): string[] {
  return Array.isArray(value) ? value.filter((item): item is string => typeof item === 'string') : [];
}
