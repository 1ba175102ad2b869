'use client';

import { useInfiniteQuery } from '@tanstack/react-query';
import { Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { callAction } from '#app/_requests/call-action.ts';
import { useWrite } from '#app/_requests/use-write.ts';
import { Button } from '#app/_ui/button.tsx';
import { Moment } from '#app/_ui/moment.tsx';
import { Awaiting, Entry, EntryList } from '#app/_ui/page-parts.tsx';
import { Only } from '#app/_ui/role.tsx';
import { undo } from '#app/actions.ts';
import type { OperationDto } from '#lib/history/list-operations.ts';
import { useCollection } from '../_state/collection.tsx';
import { loadOperations } from './actions.ts';

function Operation({ id, summary, actor, at, status }: OperationDto): ReactNode {
  const takeBack = useWrite(undo, { changesPage: true });
  return (
    <Entry
      title={status === 'undone' ? <del className="text-soft">{summary}</del> : summary}
      note={
        <>
          <Moment instant={at} /> · {actor}
        </>
      }
    >
      {status === 'standing' && (
        <Only role="editor">
          <Button
            tone="quiet"
            aria-label={`Undo: ${summary}`}
            disabled={takeBack.isPending}
            onClick={() => takeBack.mutate(id)}
          >
            <Undo2 /> {takeBack.isPending ? 'Undoing…' : 'Undo'}
          </Button>
        </Only>
      )}
    </Entry>
  );
}

export function OperationList(): ReactNode {
  const { slug } = useCollection();
  const query = useInfiniteQuery({
    queryKey: [slug, 'operations'],
    queryFn: ({ pageParam, signal }) => callAction(() => loadOperations(slug, pageParam), signal),
    initialPageParam: null as number | null,
    getNextPageParam: ({ next }) => next,
    staleTime: 0,
  });
  const operations = query.data?.pages.flatMap((page) => page.operations);
  return (
    <div className="space-y-3">
      {operations && (
        <EntryList whenEmpty="Nothing has been done yet.">
          {operations.map((operation) => (
            <Operation key={operation.id} {...operation} />
          ))}
        </EntryList>
      )}
      <Awaiting query={query} />
      {query.hasNextPage && (
        <Button onClick={() => void query.fetchNextPage()}>Show earlier steps</Button>
      )}
    </div>
  );
}
