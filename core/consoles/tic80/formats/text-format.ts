import type { CartFormat, Likelihood } from '../../../cart/cart';
import { CartError, UnreadableFile } from '../../../cart/problem';
import { decodeText, encodeText } from '../../../cart/text';
import { layOut } from './blocks';
import { type CartLanguage, declaredLanguage, LANGUAGES, LUA } from './languages';
import { isBankBlock } from './parse';
import { withoutStandIns } from './stored-code';

const DEFINES_TIC = /^(?:(?!--).)*?(?:\bfunction\s+TIC\s*\(|(?<![\w.])TIC\s*=\s*function\b)/m;

/** The code as it is, then the data in the language's own comments. */
export function textFormat(language: CartLanguage): CartFormat {
  const { extension, comment, name } = language;
  const recognize = (bytes: Uint8Array): Likelihood => {
    const text = decodeText(bytes);
    if (layOut(text, comment).blocks.some(isBankBlock)) return 'cart';
    return declaredLanguage(text) === language || (language === LUA && DEFINES_TIC.test(text)) ? 'maybe' : 'no';
  };
  return {
    extension,
    isText: true,
    recognize,
    language: name,

    toText(bytes, path) {
      const text = decodeText(bytes);
      if (text.trim() === '') throw new UnreadableFile(path, 'not a TIC-80 cart: the file is empty');
      if (language === LUA || recognize(bytes) !== 'no') return text;
      throw new UnreadableFile(path, 'not a TIC-80 cart: it has neither a "script:" tag nor blocks of data');
    },

    fromProgram({ cart, source }, previous) {
      const own = LANGUAGES.find((candidate) => candidate.name === cart.language) ?? LUA;
      if (own !== language) {
        const reason = `this cart is written in ${own.name}, so as text its name must end in ${own.extension}`;
        throw new CartError(source.placeAt(0), reason);
      }
      // Another space keeps the console from taking a comment for the end of the code.
      const code = withoutStandIns(source.text).replace(new RegExp(`^${comment} <`, 'gm'), `${comment}  <`);
      return encodeText(code + cart.file.text.slice(source.text.length), previous);
    },
  };
}
