import * as fs from 'node:fs';
import { resolve } from 'node:path';
import { expect, test, vi } from 'vitest';
import { Uri } from 'vscode';
import { encodeText } from '../../core/cart/text';
import { CartFileSystem } from '../../extension/carts/file-system';
import { saveThrough } from '../../extension/carts/save-file';
import { editorWorkspace } from '../../extension/debug/editor-workspace';
import { cartText, filesIn, project, textOf } from '../server/cli/project';

// As in VS Code, `writeFile` writes in place. Here it never gets to the end.
vi.mock('vscode', async () => {
  const { URI, Utils } = await import('vscode-uri');
  const disk = await import('node:fs/promises');
  class FileSystemError extends Error {
    code = 'FileNotFound';
  }
  const files = {
    readFile: (uri) => disk.readFile(uri.fsPath).catch(() => Promise.reject(new FileSystemError())),
    writeFile: (uri) => disk.writeFile(uri.fsPath, '').then(() => Promise.reject(new Error('no space left'))),
    createDirectory: (uri) => disk.mkdir(uri.fsPath, { recursive: true }),
  };
  return {
    Uri: { file: URI.file, joinPath: Utils.joinPath, from: URI.from, parse: URI.parse },
    EventEmitter: Object,
    FileSystemError,
    workspace: { fs: files, textDocuments: [] },
  };
});

const uriOf = (path: string) => Uri.file(resolve(path));

function fillDisk() {
  saveThrough({
    ...fs,
    writeFileSync(path) {
      fs.writeFileSync(path, '');
      throw new Error('no space left');
    },
  });
}

function scratch() {
  project({});
  saveThrough(fs);
}

test('a binary cart stays whole if its code does not fit, or the disk is full', async () => {
  scratch();
  const uri = uriOf('a.p8.rom').with({ scheme: 'cart' });
  const save = (code: string) =>
    new CartFileSystem().writeFile(uri, encodeText(cartText(code)), { create: true, overwrite: true });
  await save('x=1');
  const old = fs.readFileSync('a.p8.rom');
  await expect(save(`--${'x'.repeat(70_000)}`)).rejects.toThrow('characters');
  fillDisk();
  await expect(save('x=2')).rejects.toThrow('no space left');
  expect([old.length, old.equals(fs.readFileSync('a.p8.rom')), filesIn()]).toEqual([0x8000, true, ['a.p8.rom']]);
});

test('saved game data, and the files that a cart writes, stay whole if the disk is full', async () => {
  scratch();
  const files = editorWorkspace(uriOf('a.p8'), uriOf('storage').with({ scheme: 'vscode-userdata' }));
  const [slot, log] = [{ consoleId: 'pico8', slot: 'best' }, uriOf('log.txt').path];
  await files.writeSave(slot, encodeText('old'));
  await files.write(log, encodeText('old'), 'append');
  fillDisk();
  await expect(files.writeSave(slot, encodeText('new'))).rejects.toThrow('no space left');
  await expect(files.write(log, encodeText('new'), 'append')).rejects.toThrow('no space left');
  expect([textOf('storage/saves/pico8/best.bin'), textOf('log.txt')]).toEqual(['old', 'old']);
});
