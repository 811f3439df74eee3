// `npm run fuzz -- TARGET MINUTES [SEED]` fuzzes one target of test/fuzz for that much CPU time.
// `TARGET FILE` tries a kept input again.
import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { build } from 'esbuild';
import { bundles } from './bundles.mjs';

// A file for each run, since a run loads it again after a hang, and others may have started since.
const outfile = `.cache/fuzz/campaign-${process.pid}.js`;
const { loader, mainFields } = bundles.cli;
await build({ entryPoints: ['test/fuzz/campaign.ts'], outfile, bundle: true, platform: 'node', loader, mainFields });
process.exitCode = spawnSync(process.execPath, [outfile, ...process.argv.slice(2)], { stdio: 'inherit' }).status ?? 1;
rmSync(outfile);
