import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { MatchNote } from '#app/_matches/match-note.tsx';
import { useMatches } from '#app/_matches/use-matches.ts';
import { captionNames, captionProjection } from '#lib/reads/layouts/caption.ts';
import { hiddenMatch } from '#lib/reads/search/hidden-match.ts';
import { columnProjection } from '#lib/reads/views/columns.ts';
import { useView } from '../_state/use-view.ts';

/** A line under a row's cells. A card shows fewer fields than the table, and may need another. */
export function RowMatchNote({ id }: { id: number }): ReactNode {
  const { columns, caption } = useView().shown;
  const matches = useMatches(id);
  if (matches.length === 0) return null;

  const inTable = hiddenMatch(matches, columnProjection(columns));
  const onCard = hiddenMatch(
    matches,
    captionProjection([...captionNames(caption), caption.corner ?? 'name']),
  );
  return Array.from(new Set([inTable, onCard]), (match, index) => (
    <MatchNote
      key={index}
      role="gridcell"
      match={match}
      className={clsx(
        '-col-end-1 row-start-2 cards:[grid-area:4/2/5/6]',
        columns[0]?.name === 'smallImage' ? 'col-start-2' : 'col-start-1',
        match !== inTable && 'not-cards:hidden',
        match !== onCard && 'cards:hidden',
      )}
    />
  ));
}
