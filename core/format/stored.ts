import { sameBytes } from '../cart/bytes';
import { CartError, UnreadableFile } from '../cart/problem';
import { decodeText, encodeText } from '../cart/text';
import { kindOf, openCartText } from '../consoles/registry';
import { changedFile, type FileChange } from './change';

/** The bytes of a changed file, stored as `previous` was. Throws rather than lose or add anything. */
export function storedAs(previous: Uint8Array, change: FileChange): Uint8Array {
  const file = changedFile(change);
  const format = kindOf(file.path)?.format;
  if (!format || format.isText) {
    if (sameBytes(encodeText(decodeText(previous), previous), previous)) return encodeText(file.text, previous);
    throw new UnreadableFile(file.path, 'not formatted: it has damaged characters, which saving would lose');
  }
  // It is given no other files, or it would take copies of them in.
  const bytes = format.fromProgram(openCartText(file, () => undefined).program, previous);
  if (format.toText(bytes, file.path) === file.text) return bytes;
  throw new CartError(file.placeAt(0), `not formatted: as ${format.extension} the cart would not read back the same`);
}
