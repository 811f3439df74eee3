import type { Message } from '../machine/session/channel';
import type { Clock } from '../machine/session/clock';
import type { MachineLink } from '../machine/session/link';
import type { Failure, SaveSlot } from '../machine/session/protocol';

/** What the debug adapter needs of the program that it runs in. */
export interface Environment {
  readonly clock: Clock;
  readonly paths: ClientPaths;
  readonly workspace: Workspace;
  /** Whether someone watches the machine's screen, so that the session should outlast the cart's last frame. */
  readonly hasPlayer: boolean;
  openMachine(path: string, listener: MachineListener): MachineLink;
  /** Shows why a launch failed, where the program can do so better than the client. */
  showFailure?(failure: Failure): void;
}

export interface MachineListener {
  receive(message: Message): void;
  /** A new machine, with no cart, has taken the place of one that was lost: by a crash, if a reason is given. */
  replaced(breakdown?: string): void;
  /** The machine has gone: a person closed it, or it broke down for the given reason. */
  closed(breakdown?: string): void;
}

/** Between core's paths and the client's. */
export interface ClientPaths {
  /** Takes a native path or a URI. Gives nothing for one that no cart can refer to. */
  fromClient(pathOrUri: string): string | undefined;
  toClient(path: string, format: 'path' | 'uri'): string;
  /** Whether the client can open `toClient` of a binary cart as text. If not, the adapter serves that text. */
  readonly opensBinaryCarts: boolean;
}

export interface Workspace {
  /** The file as it is stored, or nothing if there is none. */
  read(path: string): Promise<Uint8Array | undefined>;
  /** Names, as a `FolderLister` gives them. */
  list(folder: string): Promise<readonly string[]>;
  write(path: string, bytes: Uint8Array, mode: 'replace' | 'append'): Promise<void>;
  /** The file's editor, if it has edits that are not saved. */
  unsaved(path: string): UnsavedText | undefined;
  readSave(slot: SaveSlot): Promise<Uint8Array | undefined>;
  writeSave(slot: SaveSlot, bytes: Uint8Array): Promise<void>;
}

interface UnsavedText {
  readonly text: string;
  /** Changes the editor's text, in a way that can be undone. */
  replace(text: string): Promise<void>;
}
