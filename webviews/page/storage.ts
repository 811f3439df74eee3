// A browser may forbid storage to a frame or a private window, and then every touch of it throws.
import { STORAGE_PREFIX } from '../../core/export/page/page-host';

export function readStorage(): Map<string, string> {
  try {
    return new Map(Object.entries<string>(localStorage).filter(([key]) => key.startsWith(STORAGE_PREFIX)));
  } catch {
    return new Map();
  }
}

/** Says whether the browser took it. */
export function writeStorage(key: string, value: string): boolean {
  try {
    localStorage.setItem(key, value);
    return true;
  } catch {
    return false;
  }
}
