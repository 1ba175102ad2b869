'use client';

import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { Redo2, Undo2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { callAction } from '#app/_requests/call-action.ts';
import { useWrite } from '#app/_requests/use-write.ts';
import { Button } from '#app/_ui/button.tsx';
import { Moment } from '#app/_ui/moment.tsx';
import { NewerOlderPager } from '#app/_ui/newer-older-pager.tsx';
import { QueryFallback, Entry, EntryList } from '#app/_ui/page-parts.tsx';
import { undo } from '#app/actions.ts';
import type { Step } from '#lib/writes/history/collection-history.ts';
import { useCollection } from '../_state/collection.tsx';
import { loadOperations } from './actions.ts';
import { StepChanges } from './step-changes.tsx';

function UndoButton({ id, summary, status }: Step): ReactNode {
  const takeBack = useWrite(undo, { changesPage: true });
  const [verb, Icon] = status === 'undo' ? (['Redo', Redo2] as const) : (['Undo', Undo2] as const);
  return (
    <Button
      tone="quiet"
      aria-label={`${verb}: ${summary}`}
      disabled={takeBack.isPending}
      onClick={() => takeBack.mutate(id)}
    >
      <Icon /> {takeBack.isPending ? `${verb}ing…` : verb}
    </Button>
  );
}

function Operation(step: Step): ReactNode {
  const { summary, actor, at, status, canUndo } = step;
  const isUndone = status === 'undone';
  return (
    <Entry
      title={isUndone ? <del className="text-soft">{summary}</del> : summary}
      note={
        <>
          <Moment instant={at} /> · {actor}
        </>
      }
      details={!isUndone && <StepChanges {...step} />}
    >
      {canUndo && <UndoButton {...step} />}
    </Entry>
  );
}

export function OperationList(): ReactNode {
  const { slug } = useCollection();
  // The cursors of the pages after the first, up to the current page.
  const [starts, setStarts] = useState<number[]>([]);
  const before = starts.at(-1) ?? null;
  const query = useQuery({
    queryKey: [slug, 'operations', before],
    queryFn: ({ signal }) => callAction(() => loadOperations(slug, before), signal),
    placeholderData: keepPreviousData,
    staleTime: 0,
  });
  const { steps, next = null } = query.data ?? {};
  return (
    <div className="space-y-3">
      {steps && (
        <EntryList whenEmpty="Nothing has been done yet.">
          {steps.map((step) => (
            <Operation key={step.id} {...step} />
          ))}
        </EntryList>
      )}
      <QueryFallback query={query} />
      <NewerOlderPager
        onNewer={before === null ? undefined : () => setStarts(starts.slice(0, -1))}
        onOlder={next === null || next === before ? undefined : () => setStarts([...starts, next])}
      />
    </div>
  );
}
