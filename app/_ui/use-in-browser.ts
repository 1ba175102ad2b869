import { useSyncExternalStore } from 'react';

const neverChanges = (): (() => void) => () => undefined;

/** False on the server and while hydrating, for what only the browser can know. */
export function useInBrowser(): boolean {
  return useSyncExternalStore(
    neverChanges,
    () => true,
    () => false,
  );
}
