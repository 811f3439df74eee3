import { spawnSync } from 'node:child_process';
import { join, resolve } from 'node:path';
import { decodeText, encodeText, lineEndOf } from '../../../core/cart/text';
import { hasCartName, kindOf, likelihoodOf } from '../../../core/consoles/registry';
import { DRIVER, missingAttributes } from '../../../core/git/attributes';
import { corePath, readFromDisk, realPath, replaceFile, requireFile } from '../disk';
import { Refusal } from '../status';
import type { Terminal } from '../terminal';
import type { Verb } from '../verb';

export const gitSetup: Verb = (cartwright, { terminal }) => {
  cartwright
    .command('git-setup')
    .description("make a repository merge carts with Cartwright, and show binary carts' changes as text")
    .argument('[folder]', 'a folder in the repository', '.')
    .option('--copy', "run a copy of Cartwright that is kept in the repository's .git folder")
    .action((folder: string, { copy = false }: { copy?: boolean }) => setUp(folder, copy, terminal));
};

function git(folder: string, ...args: string[]): string {
  const { error, status, stdout, stderr } = spawnSync('git', ['-C', folder, ...args], {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  if (error) throw new Refusal(folder, `git could not be started: ${error.message}`);
  if (status !== 0) throw new Refusal(folder, stderr.trim().replace(/^fatal: /, ''));
  return stdout.replace(/\n$/, '');
}

/** Git hands a driver's command to `sh`, on Windows too. */
const quoted = (word: string): string => `'${corePath(word).replaceAll("'", String.raw`'\''`)}'`;

function setUp(folder: string, wantsCopy: boolean, terminal: Terminal): void {
  const root = git(folder, 'rev-parse', '--show-toplevel');
  let program = realPath(process.argv[1]);
  if (wantsCopy) {
    const copy = resolve(root, git(root, 'rev-parse', '--git-common-dir'), 'cartwright.cjs');
    replaceFile(copy, requireFile(__filename));
    program = copy;
  }
  // VS Code's own program can stand in for Node, which its users need not have.
  const command = `${'electron' in process.versions ? 'ELECTRON_RUN_AS_NODE=1 ' : ''}${quoted(process.execPath)} ${quoted(program)}`;
  git(root, 'config', `merge.${DRIVER}.name`, 'Cartwright: code by line, art and sound by the piece');
  git(root, 'config', `merge.${DRIVER}.driver`, `${command.replaceAll('%', '%%')} merge %O %A %B --path=%P`);
  git(root, 'config', `diff.${DRIVER}.textconv`, `${command} show --`);

  const isCartByContent = (path: string): boolean =>
    kindOf(path) !== undefined && !hasCartName(path) && likelihoodOf(path, readFromDisk(join(root, path))) === 'cart';
  const named = git(root, 'ls-files', '-z', '--cached', '--others', '--exclude-standard')
    .split('\0')
    .filter(isCartByContent);
  const file = join(root, '.gitattributes');
  const stored = readFromDisk(file);
  const existing = stored ? decodeText(stored) : '';
  const missing = missingAttributes(existing, named);
  if (missing.length > 0) {
    const lines = [...(/(^|[\r\n])$/.test(existing) ? [] : ['']), ...missing, ''];
    replaceFile(file, encodeText(existing + lines.join(lineEndOf(existing)), stored));
  }
  terminal.out(
    `Git now merges carts in ${root} with Cartwright.${missing.length > 0 ? ' Commit .gitattributes.' : ''}`,
  );
}
