import { nameOf } from '../../core/cart/paths';
import { CartError, UnreadableFile } from '../../core/cart/problem';

/** Names files without their folders in what `work` throws: a notification shows only its first line or two. */
export async function plainErrors<T>(work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof UnreadableFile) throw new UnreadableFile(nameOf(error.file), error.reason);
    if (error instanceof CartError)
      throw new CartError({ ...error.place, file: nameOf(error.place.file) }, error.reason);
    throw error;
  }
}
