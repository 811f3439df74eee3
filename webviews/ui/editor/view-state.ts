import { useCallback, useState } from 'preact/hooks';
import type { ExtensionPort } from '../extension-port';

type Keeper = Pick<ExtensionPort<never, Record<string, unknown>>, 'savedState' | 'saveState'>;

let keeper: Keeper | undefined;

export function keepViewStateIn(port: Keeper): void {
  keeper = port;
}

/** As `useState`, for JSON that should outlast the page, such as the tool and the zoom. */
export function useViewState<T>(key: string, initial: T): [T, (value: T) => void] {
  const [value, setValue] = useState(() => (keeper?.savedState()?.[key] as T | undefined) ?? initial);
  const keep = useCallback(
    (next: T) => {
      setValue(next);
      keeper?.saveState({ ...keeper.savedState(), [key]: next });
    },
    [key],
  );
  return [value, keep];
}
