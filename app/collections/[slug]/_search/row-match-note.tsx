import type { ReactNode } from 'react';
import { MatchNote } from '#app/_matches/match-note.tsx';
import { columnProjection } from '#lib/reads/views/columns.ts';
import { useView } from '../_state/use-view.ts';

/** A line under a row's cells. A card shows fewer fields than the table, so each has its own. */
export function RowMatchNote({ id }: { id: number }): ReactNode {
  const { q, columns, caption } = useView().shown;
  if (q === '') return null;
  const onCard = ['name', caption.subtitle ?? 'name', ...caption.details] as const;
  const hasPicture = columns[0]?.name === 'smallImage';
  return (
    <>
      <MatchNote
        id={id}
        role="gridcell"
        shown={columnProjection(columns)}
        className={`-col-end-1 row-start-2 cards:hidden ${hasPicture ? 'col-start-2' : 'col-start-1'}`}
      />
      <MatchNote
        id={id}
        role="gridcell"
        shown={columnProjection(onCard.map((name) => ({ name })))}
        className="[grid-area:4/2/5/6] not-cards:hidden"
      />
    </>
  );
}
