import { join } from 'node:path';
import { installFromDebian } from './debian.mjs';
import { findProgram, ROOT, SetupError, succeeds } from './shell.mjs';

const BROWSERS = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'microsoft-edge',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
];

const HOW_TO_INSTALL = `The end-to-end tests need Chromium or Chrome, and it could not be installed. Do one of these:
  Debian    sudo apt-get install chromium fonts-dejavu-core fonts-noto-color-emoji
  Ubuntu    npx playwright-core install --with-deps chromium
  macOS     brew install --cask google-chrome
  any       set CHROMIUM_PATH to the browser's program`;

/** The path of a Chromium to test in, which is installed if there is none. */
export async function ensureBrowser() {
  const chosen = process.env.CHROMIUM_PATH;
  if (chosen && !findProgram(chosen)) throw new SetupError(`CHROMIUM_PATH names no program: ${chosen}`);
  const { chromium } = await import('playwright-core');
  const find = () => findProgram(...(chosen ? [chosen] : BROWSERS), chromium.executablePath());
  if (!find()) installFromDebian(['chromium', 'fonts-dejavu-core', 'fonts-noto-color-emoji']);
  if (!find()) {
    succeeds(process.execPath, [
      join(ROOT, 'node_modules/playwright-core/cli.js'),
      'install',
      '--no-shell',
      'chromium',
    ]);
  }
  const browser = find();
  if (!browser) throw new SetupError(HOW_TO_INSTALL);
  return browser;
}
