import { useReducer } from 'preact/hooks';

/** Gives a way to draw the component again, for state that lives outside it. */
export function useRedraw(): () => void {
  const [, count] = useReducer((draws: number) => draws + 1, 0);
  return () => count(undefined);
}
