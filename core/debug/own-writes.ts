import { SourceFile } from '../cart/source';
import { requireKind } from '../consoles/registry';
import type { Workspace } from './environment';

/** Something that a running cart wrote to a file. */
export interface OwnWrite {
  readonly path: string;
  /** If that is the cart itself: the bytes of its data that changed, by address. */
  readonly data: ReadonlyMap<number, number>;
  isDone: boolean;
}

/** Tells of each write as it begins. None is held up, since it would then overwrite what a person did meanwhile. */
export function noticingWrites(workspace: Workspace, cartPath: string, notice: (write: OwnWrite) => void): Workspace {
  const { console: target, format } = requireKind(cartPath);
  // A cart is read just before it is written.
  let lastRead: Uint8Array | undefined;

  const romOf = (content: Uint8Array | string | undefined): Uint8Array | undefined => {
    try {
      const text = content instanceof Uint8Array ? format.toText(content, cartPath) : content;
      return text === undefined ? undefined : target.parse(new SourceFile(cartPath, text)).rom;
    } catch {
      // What is no cart has no data.
      return undefined;
    }
  };
  const track = <T extends Uint8Array | string>(
    path: string,
    writing: Promise<void>,
    before?: T,
    after?: T,
  ): Promise<void> => {
    const data = new Map<number, number>();
    const [old, rom] = path === cartPath ? [before, after].map(romOf) : [];
    rom?.forEach((byte, address) => byte !== old?.[address] && data.set(address, byte));
    const write = { path, data, isDone: false };
    notice(write);
    return writing.finally(() => (write.isDone = true));
  };

  return {
    ...workspace,
    async read(path) {
      const bytes = await workspace.read(path);
      if (path === cartPath) lastRead = bytes;
      return bytes;
    },
    write: (path, bytes, mode) => track(path, workspace.write(path, bytes, mode), lastRead, bytes),
    unsaved(path) {
      const unsaved = workspace.unsaved(path);
      return (
        unsaved && { text: unsaved.text, replace: (text) => track(path, unsaved.replace(text), unsaved.text, text) }
      );
    },
  };
}
