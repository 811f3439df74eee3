// How tests look to whatever reads a cart's code without running it.
import type { Program } from '../cart/cart';
import { Source, type SourceFile } from '../cart/source';
import { type Console, hasLua } from '../consoles/console';
import { testApiIn } from './api';
import { isTestFile, MENTIONS_TEST } from './names';

const variants = new WeakMap<Console, Console>();

/** A cart with a test file after its code, so that the file's names mean what they do when it runs. */
export function withTestFile(program: Program, file: SourceFile): Program {
  const { pieces } = program.source;
  const last = pieces[pieces.length - 1];
  const parted = pieces.with(-1, { ...last, suffix: `${last.suffix ?? ''}\n;\n` });
  return { ...program, source: new Source([...parted, { file, start: 0, end: file.text.length }]) };
}

/** The console, with the testing functions in its API if the program has tests. */
export function consoleFor(console: Console, { source, modules = [] }: Program): Console {
  const hasTests = [source, ...modules].some(
    ({ text, files }) => MENTIONS_TEST.test(text) || files.some(({ path }) => isTestFile(path)),
  );
  if (!hasTests) return console;
  const variant = variants.get(console) ?? withTestApi(console);
  variants.set(console, variant).set(variant, variant);
  return variant;
}

function withTestApi(console: Console): Console {
  const { javaScript } = console;
  return {
    ...console,
    ...(hasLua(console) && { api: [...console.api, testApiIn('Lua')] }),
    javaScript: javaScript && { ...javaScript, api: [...javaScript.api, testApiIn('JavaScript')] },
  };
}
