import { InvalidArgumentError, Option } from 'commander';
import type { Point } from '../../../core/editing/grid';
import { parsePoint } from '../../../core/import/options';
import type { ImportFlags } from '../import-source';
import type { Verb } from '../verb';

export const importVerb: Verb = (cartwright, { terminal, finish }) => {
  cartwright
    .command('import')
    .description('bring a sheet, a Tiled map or a PNG into a cart, in place of what the same import wrote before')
    .argument('<source>', 'a .csv, .xlsx, .tmx, .tmj or .png file, or the link of a shared Google Sheet')
    .requiredOption('--into <cart>', 'the cart to change')
    .option('--name <name>', "name of the import and its table (default: the file's)")
    .option('--pack', 'PICO-8: write tables as strings, to save tokens')
    .option('--no-pack', 'write tables as tables again')
    .option('--sheet <name>', 'take only this sheet of a workbook')
    .option('--meta <name>', 'the sheet that lists the others (default: meta)')
    .option('--format <format>', 'table format of sheets that no meta sheet lists (default: array)')
    .option('--key <columns>', 'key column of that format, or several joined by colons (default: id)')
    .option('--header <row>', 'the row with the names of the columns', wholeFrom(1))
    .option('--encoding <name>', 'code page of a file that is not Unicode, such as windows-1251')
    .addOption(new Option('--decimal <mark>', 'the decimal mark').choices(['point', 'comma']))
    .option('--layer <name>', 'take only this layer or group of a map; may be repeated', collect)
    .option('--bank <n>', 'the bank for a map or a picture (default: 0)', wholeFrom(0))
    .option('--at <x,y>', 'the map cell, or the column and row of the sprite, to start at (default: 0,0)', point)
    .option('--force', "go on although the cart's own work is overwritten")
    .option('--dry-run', 'report, and change nothing')
    .action(async (source: string, flags: ImportFlags) =>
      finish(await (await import('../import-source')).importSource(source, flags, terminal)),
    );
};

function wholeFrom(least: number): (text: string) => number {
  return (text) => {
    if (/^\d{1,9}$/.test(text) && Number(text) >= least) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from ${least}.`);
  };
}

function point(text: string): Point {
  const at = parsePoint(text);
  if (!at) throw new InvalidArgumentError('It must be two whole numbers, such as 16,8.');
  return at;
}

function collect(name: string, earlier: readonly string[] = []): string[] {
  return [...earlier, name];
}
