import type { UseMutationResult } from '@tanstack/react-query';
import { useAction } from '#app/_requests/use-action.ts';
import { signOut } from './actions.ts';

export function useSignOut(): UseMutationResult<void, Error, void> {
  // A full load, so that nothing of the collection stays in the tab.
  return useAction(signOut, () => location.reload());
}
