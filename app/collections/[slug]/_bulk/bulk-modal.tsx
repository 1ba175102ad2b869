import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { callAction } from '#app/_requests/call-action.ts';
import { useWrite } from '#app/_requests/use-write.ts';
import { useFormats } from '#app/_ui/formats.ts';
import { Modal } from '#app/_ui/modal.tsx';
import { Problem } from '#lib/basics/errors/problem.ts';
import type { BulkChange, BulkRequest } from '#lib/writes/bulk/bulk-request.ts';
import { useCollection } from '../_state/collection.tsx';
import type { Ticks } from '../_state/use-ticks.ts';
import { changeSelected, countSelected } from './actions.ts';

export interface BulkDialogProps {
  ticks: Ticks;
  /** The table's current column, whose field is offered first. */
  column?: string;
  onClose: () => void;
}

interface BulkModalProps extends BulkDialogProps {
  title: string;
  /** The main button's label, given a count such as "12 items". */
  confirm: (items: string) => string;
  /** Undefined while the user has yet to choose something. */
  change: BulkChange | Problem | undefined;
  children?: (error: Error | null) => ReactNode;
}

/** Counts afresh what the change would apply to, and shows that on the button that applies it. */
export function BulkModal({
  ticks,
  onClose,
  title,
  confirm,
  change,
  children,
}: BulkModalProps): ReactNode {
  const { slug } = useCollection();
  const { selection } = ticks;
  const formats = useFormats();
  const [unreadable, setUnreadable] = useState<Problem>();
  const counting = useQuery({
    queryKey: [slug, 'selected', selection],
    queryFn: ({ signal }) => callAction(() => countSelected(slug, selection), signal),
    gcTime: 0,
  });
  const apply = useWrite((request: BulkRequest) => changeSelected(slug, request), {
    hasForm: true,
    onDone: () => ticks.setAll(false),
  });
  const count = counting.data;
  const error = unreadable ?? apply.error ?? counting.error;

  function submit(): void {
    setUnreadable(change instanceof Problem ? change : undefined);
    if (change instanceof Problem || change === undefined || count === undefined) return;
    apply.mutate({ selection, count, change }, { onError: () => void counting.refetch() });
  }
  return (
    <Modal
      title={title}
      text="You can undo this as one step."
      confirm={count === undefined ? 'Counting…' : confirm(formats.items(count))}
      isReady={Boolean(count) && change !== undefined}
      isBusy={apply.isPending}
      error={error}
      onConfirm={submit}
      onClose={onClose}
    >
      {children?.(error)}
    </Modal>
  );
}
