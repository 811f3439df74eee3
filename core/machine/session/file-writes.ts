import { joinBytes } from '../../cart/bytes';
import type { FileWrite } from './protocol';

/** The one write that leaves a file as all of these would in turn. */
export function combineWrites(writes: readonly FileWrite[]): FileWrite {
  const lastReplace = writes.findLastIndex(({ mode }) => mode === 'replace');
  const lasting = writes.slice(Math.max(lastReplace, 0));
  return { ...writes[0], mode: lasting[0].mode, bytes: joinBytes(lasting.map(({ bytes }) => bytes)) };
}
