import { Toast } from '@base-ui/react/toast';
import { useMutation, type UseMutationResult, useQueryClient } from '@tanstack/react-query';
import { useRouter } from 'next/navigation';
import type { ToastData } from '#app/_ui/toasts.tsx';
import { undo } from '#app/actions.ts';
import type { Outcome } from '#lib/basics/errors/outcome.ts';
import type { Done } from '#lib/writes/operations/operate.ts';
import { callAction } from './call-action.ts';
import { TOAST_MS, useFailureToast } from './use-failure-toast.ts';

interface WriteOptions<Value> {
  onDone?: (value: Value) => void;
  /** The caller shows a failure itself, beside the form that it belongs to. */
  hasForm?: boolean;
  /** The write changes server-rendered data: a collection's name, fields or views. */
  changesPage?: boolean;
}

/** Refetches every query after a write. Resolves once the open item has been refetched. */
export function useRefresh(): () => Promise<void> {
  const queries = useQueryClient();
  return async () => {
    const detail = queries.invalidateQueries({
      predicate: ({ queryKey }) => queryKey[1] === 'detail',
    });
    void queries.invalidateQueries({ predicate: ({ queryKey }) => queryKey[1] !== 'detail' });
    await detail;
  };
}

/** A server action that writes. Its summary is shown in a toast, with an Undo button. */
export function useWrite<Value extends Done, Input = void>(
  action: (input: Input) => Promise<Outcome<Value>>,
  { onDone, hasForm = false, changesPage = false }: WriteOptions<Value> = {},
): UseMutationResult<Value, Error, Input> {
  const toasts = Toast.useToastManager<ToastData>();
  const router = useRouter();
  const refresh = useRefresh();
  const tellFailure = useFailureToast();

  const takeBack = useMutation({
    mutationFn: (operationId: number) => callAction(() => undo(operationId)),
    async onSuccess(undone) {
      announce(undone);
      router.refresh();
      await refresh();
    },
    onError: ({ message }) => tellFailure(message),
  });
  function announce({ summary, operationId, isUndo }: Done): void {
    const toast = { title: summary, timeout: TOAST_MS };
    if (operationId === null) return void toasts.add(toast);
    const onClick = (): void => {
      toasts.close(id);
      takeBack.mutate(operationId);
    };
    const id = toasts.add({
      ...toast,
      actionProps: { children: isUndo ? 'Redo' : 'Undo', onClick },
      data: { undo: isUndo ? undefined : onClick },
    });
  }

  return useMutation({
    mutationFn: (input) => callAction(() => action(input)),
    async onSuccess(value) {
      announce(value);
      onDone?.(value);
      if (changesPage) router.refresh();
      await refresh();
    },
    onError(error) {
      if (hasForm) return;
      tellFailure(error.message);
      // The write may have failed because the screen was out of date.
      void refresh();
    },
  });
}
