import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { nameOf } from '../../../core/cart/paths';
import { requireKind } from '../../../core/consoles/registry';
import { targetNamed, unknownTarget } from '../../../core/export/targets';
import { PROJECT_FILE } from '../../../core/pixelbox/project';
import { corePath, readFromDisk, realPath, replaceFile, requireFile, requireWritable } from '../disk';
import { Refusal, reportFailure, reportProblems } from '../status';
import type { Terminal } from '../terminal';
import type { Verb } from '../verb';

export const exportVerb: Verb = (cartwright, { terminal, finish }) => {
  cartwright
    .command('export')
    .description('write a cart as a web page, a zip of that, or a cart that needs no other file, chosen by extension')
    .argument('<cart>', 'or a Pixelbox project: its folder, or its project.pixelbox')
    .argument('<out>')
    .option('--minify', 'leave out comments and spaces, and shorten the names of locals')
    .action(async (cart: string, out: string, { minify = false }: { minify?: boolean }) => {
      const [from, to] = [corePath(cart), corePath(out)];
      try {
        if (!isProject(from)) return await exportTo(from, to, minify, terminal);
        const { exportProject } = await import('../export-project');
        finish(await exportProject(from, to, minify, terminal));
      } catch (error) {
        finish(reportFailure(error, terminal, cart));
      }
    });
};

function isProject(path: string): boolean {
  return nameOf(path) === PROJECT_FILE || (existsSync(path) && statSync(path).isDirectory());
}

async function exportTo(path: string, out: string, minify: boolean, terminal: Terminal): Promise<void> {
  const { console } = requireKind(path);
  const target = targetNamed(out, console);
  if (!target) throw new Refusal(out, unknownTarget(console));
  requireWritable(out);

  const { describeSavings, exportCart } = await import('../../../core/export/export-cart');
  const { bytes, sources, warnings, minified } = await exportCart({
    path,
    target,
    minify,
    fetchFile: async (needed) => readFromDisk(needed),
    readRuntime: async (name) => requireFile(join(__dirname, name)),
  });
  if (sources.map(realPath).includes(realPath(out)))
    throw new Refusal(out, 'the export is made from that file; give it another name');
  replaceFile(out, bytes);

  reportProblems(warnings, terminal);
  for (const cart of minified) terminal.out(`${cart.path}: ${describeSavings(cart.savings)}`);
  terminal.out(`${out}: ${bytes.length} bytes, from ${sources.join(', ')}`);
}
