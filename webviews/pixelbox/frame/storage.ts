import type { Saved } from '../../../core/pixelbox/run/protocol';
import type { Send } from '../protocol';

/** Characters, about what a browser allows. */
const QUOTA = 5_000_000;

/** A frame without an origin may not touch the browser's storage, so the extension keeps the game's. */
export function provideStorage(saved: Saved, send: Send): void {
  const items = new Map(saved);
  let isDue = false;
  const changed = (): void => {
    if (isDue) return;
    isDue = true;
    queueMicrotask(() => {
      isDue = false;
      send({ kind: 'saved', saved: [...items] });
    });
  };
  Object.defineProperty(window, 'localStorage', { value: storageOf(items, changed) });
  Object.defineProperty(window, 'sessionStorage', { value: storageOf(new Map(), () => {}) });
}

function storageOf(items: Map<string, string>, changed: () => void): Storage {
  const methods = {
    get length(): number {
      return items.size;
    },
    key: (index: number) => [...items.keys()][index] ?? null,
    getItem: (key: unknown) => items.get(String(key)) ?? null,
    setItem(key: unknown, value: unknown): void {
      const [name, text] = [String(key), String(value)];
      if (items.get(name) === text) return;
      const size = [...new Map(items).set(name, text)].flat().reduce((sum, { length }) => sum + length, 0);
      if (size > QUOTA) throw new DOMException('The storage is full.', 'QuotaExceededError');
      items.set(name, text);
      changed();
    },
    removeItem: (key: unknown) => void (items.delete(String(key)) && changed()),
    clear(): void {
      items.clear();
      changed();
    },
  };
  // Items are also properties: `localStorage.best = 3`.
  return new Proxy(methods, {
    get: (_, key): unknown => (key in methods ? Reflect.get(methods, key) : items.get(String(key))),
    set(_, key, value) {
      methods.setItem(key, value);
      return true;
    },
    deleteProperty(_, key) {
      methods.removeItem(key);
      return true;
    },
    has: (_, key) => key in methods || items.has(String(key)),
    ownKeys: () => [...items.keys()],
    getOwnPropertyDescriptor: (_, key) =>
      items.has(String(key)) ? { value: items.get(String(key)), enumerable: true, configurable: true } : undefined,
  });
}
