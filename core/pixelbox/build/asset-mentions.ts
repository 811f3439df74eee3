import { tokenizer, type Token } from 'acorn';
import type { SourceFile } from '../../cart/source';
import type { Failure } from '../../machine/session/protocol';
import { ASSETS_FOLDER, type Asset } from '../assets';
import { failureAt } from './outcome';

interface Mention {
  readonly file: SourceFile;
  readonly offset: number;
  readonly keys: readonly string[];
  readonly isAssigned: boolean;
}

/** Names each `assets.a.b` of the code for which there is no file, and which no code sets. */
export function checkMentions(sources: readonly SourceFile[], assets: readonly Asset[]): Failure[] {
  const files = new Set(assets.map(({ keys }) => keys.join('.')));
  const folders = new Set(assets.flatMap(({ keys }) => keys.map((_, depth) => keys.slice(0, depth).join('.'))));
  const mentions = sources.flatMap(mentionsIn);
  for (const { keys, isAssigned } of mentions) if (isAssigned) files.add(keys.join('.'));

  const warnings = new Map<string, Failure>();
  for (const { file, offset, keys } of mentions) {
    const names = keys.map((_, depth) => keys.slice(0, depth + 1).join('.'));
    const depth = names.findIndex((name) => !folders.has(name));
    const name = names[depth];
    if (depth < 0 || files.has(name) || keys[depth] in Object.prototype || warnings.has(name)) continue;
    const path = ASSETS_FOLDER + keys.slice(0, depth + 1).join('/');
    warnings.set(
      name,
      failureAt(file.placeAt(offset), `assets.${name} is missing: there is no ${path}.png, .json or the like`),
    );
  }
  return [...warnings.values()];
}

function mentionsIn(file: SourceFile): Mention[] {
  let tokens: Token[];
  try {
    tokens = [...tokenizer(file.text, { ecmaVersion: 'latest' })];
  } catch {
    // The bundler has the last word on syntax.
    return [];
  }
  const words = tokens.map(({ start, end }) => file.text.slice(start, end));
  const starts = words.flatMap((word, at) => (word === 'assets' && words[at - 1] !== '.' ? [at] : []));
  // Declared, assigned or passed around, the name may stand for something else.
  if (starts.some((at) => words[at + 1] !== '.' && words[at + 1] !== '[')) return [];
  return starts.map((start) => {
    const keys: string[] = [];
    let at = start + 1;
    for (; words[at] === '.'; at += 2) keys.push(words[at + 1]);
    return { file, offset: tokens[start].start, keys, isAssigned: words[at] === '=' };
  });
}
