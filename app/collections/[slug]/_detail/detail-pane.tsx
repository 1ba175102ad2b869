import { useQuery } from '@tanstack/react-query';
import { ChevronDown, ChevronUp, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { callAction } from '#app/_requests/call-action.ts';
import { Button, IconButton } from '#app/_ui/button.tsx';
import { FailureNotice } from '#app/_ui/notice.tsx';
import type { Stepping } from '../_browser/use-stepping.ts';
import { useCollection } from '../_state/collection.tsx';
import { detailQuery } from '../_state/queries.ts';
import { useOpenItem } from '../_state/use-open-item.ts';
import { ItemDetail } from './item-detail.tsx';

export function DetailPane({ id, stepping }: { id: string; stepping: Stepping }): ReactNode {
  const { row, previous, next } = stepping;
  const { close } = useOpenItem();
  const { data, error, refetch } = useQuery(detailQuery(callAction, useCollection().slug, id));

  return (
    <section aria-label="Item details" aria-busy={!data && !error} className="flex h-full flex-col">
      <div className="flex h-12 shrink-0 items-center gap-0.5 border-b px-2">
        <IconButton
          icon={ChevronUp}
          label="Previous item"
          disabled={!previous}
          onClick={previous}
        />
        <IconButton icon={ChevronDown} label="Next item" disabled={!next} onClick={next} />
        <IconButton icon={X} label="Close details" className="ml-auto" onClick={close} />
      </div>
      {error ? (
        <FailureNotice title="This item could not be shown" text={error.message}>
          <Button onClick={() => void refetch()}>Try again</Button>
        </FailureNotice>
      ) : (
        <ItemDetail key={id} row={row} detail={data} />
      )}
    </section>
  );
}
