import { SourceFile } from '../../core/cart/source';
import { Attached } from '../../core/code/attached';
import { codeOf } from '../../core/code/code-of';
import { withTestFile } from '../../core/testing/editing';
import { languageOfTestFile } from '../../core/testing/names';
import { Analysis } from './analysis';

const byGame = new Attached<Analysis, Map<string, { readonly text: string; readonly analysis: Analysis }>>();

/** A test file as seen after its game's code. It lasts until either changes. */
export function analyseTestFile(game: Analysis, path: string, text: string): Analysis | undefined {
  const { console, program } = game;
  if (program?.cart.language !== languageOfTestFile(path)) return undefined;
  const known = byGame.of(game, () => new Map());
  if (known.get(path)?.text !== text) {
    const code = codeOf(console, withTestFile(program, new SourceFile(path, text)));
    known.set(path, { text, analysis: new Analysis(code, code.chunks[0], { game, path }) });
  }
  return known.get(path)?.analysis;
}
