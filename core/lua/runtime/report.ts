import { CartError, type Place } from '../../cart/problem';
import type { Language } from './language';
import { innermostPlace, type LuaThread } from './thread';
import { typeOf } from './types';
import { isNumber } from './values';

/** The error that ended a thread, for a person to read. `fallback` is for one that no line of the cart caused. */
export function reportFault(thread: LuaThread, { dialect, numbers }: Language, fallback: Place): CartError {
  const { cause, place = innermostPlace(thread) ?? fallback } = thread.fault ?? {};
  if (typeof cause === 'string') return new CartError(place, dialect.fromBytes(cause));
  return new CartError(place, isNumber(cause) ? numbers.toText(cause) : `(error object is a ${typeOf(cause)} value)`);
}
