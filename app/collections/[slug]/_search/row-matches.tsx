import { type ReactNode, useMemo } from 'react';
import { MatchBatches } from '#app/_matches/use-matches.ts';
import { searchWords } from '#lib/basics/text/words.ts';
import { useCollection } from '../_state/collection.tsx';
import type { Rows } from '../_state/use-rows.ts';
import { useView } from '../_state/use-view.ts';

/** About a screen of rows. A batch is loaded only once one of its rows is drawn. */
const BATCH_ITEMS = 40;

/** Lets the rows inside it say where the search matched them. */
export function RowMatches({ rows, children }: { rows: Rows; children: ReactNode }): ReactNode {
  const { slug } = useCollection();
  const search = useView().view.q;
  const items = rows.areOld || searchWords(search).length === 0 ? undefined : rows.items;
  const batches = useMemo(() => {
    const ids = items?.map(({ id }) => id) ?? [];
    return Array.from({ length: Math.ceil(ids.length / BATCH_ITEMS) }, (_, index) => ({
      slug,
      search,
      ids: ids.slice(index * BATCH_ITEMS, (index + 1) * BATCH_ITEMS),
    }));
  }, [slug, search, items]);
  return <MatchBatches value={batches}>{children}</MatchBatches>;
}
