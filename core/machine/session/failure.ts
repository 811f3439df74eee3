import { CartError, UnreadableFile } from '../../cart/problem';
import { messageOf } from './channel';
import type { Failure } from './protocol';

/** Whatever was thrown while loading or running the cart at `path`, as data that can be sent. */
export function failureOf(error: unknown, path: string): Failure {
  if (error instanceof CartError) return { message: error.message, reason: error.reason, place: error.place };
  if (error instanceof UnreadableFile) return { message: error.message, reason: error.reason };
  const reason = `Cartwright itself failed: ${messageOf(error)}`;
  return { message: `${path}: ${reason}`, reason };
}
