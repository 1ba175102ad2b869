'use client';

import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { Highlight } from '#app/_ui/highlight.tsx';
import { hiddenMatch } from '#lib/reads/search/hidden-match.ts';
import { type MatchBatch, useMatchBatch, useMatches } from './use-matches.ts';

interface MatchNoteProps {
  id: number;
  /** The fields that are in sight. */
  shown: readonly string[];
  role?: 'gridcell';
  className?: string;
}

function LoadedNote({
  batch,
  id,
  shown,
  role,
  className,
}: MatchNoteProps & { batch: MatchBatch }): ReactNode {
  const match = hiddenMatch(useMatches(batch, id), shown);
  if (match === undefined) return null;
  return (
    <div
      data-match
      role={role}
      className={clsx('flex min-w-0 gap-1 text-xs font-normal text-soft', className)}
    >
      <span className="max-w-1/2 shrink-0 truncate text-faint">
        <bdi>{match.label}</bdi>:{' '}
      </span>
      <bdi className="truncate">
        <Highlight text={match.excerpt} />
      </bdi>
    </div>
  );
}

/** Says where the search found an item, if that is in a field which is not shown. */
export function MatchNote(props: MatchNoteProps): ReactNode {
  const batch = useMatchBatch(props.id);
  return batch && <LoadedNote {...props} batch={batch} />;
}
