import { useMutation, type UseMutationResult } from '@tanstack/react-query';
import type { Outcome } from '#lib/basics/errors/outcome.ts';
import { callAction } from './call-action.ts';

/** A server action that is no part of a collection's history. The caller shows its failure. */
export function useAction<Value, Input = void>(
  action: (input: Input) => Promise<Outcome<Value>>,
  onDone?: (value: Value) => void,
): UseMutationResult<Value, Error, Input> {
  return useMutation({
    mutationFn: (input) => callAction(() => action(input)),
    onSuccess: (value) => onDone?.(value),
  });
}
