'use client';

import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { callAction } from '#app/_requests/call-action.ts';
import { useWrite } from '#app/_requests/use-write.ts';
import { useFormats } from '#app/_ui/formats.ts';
import { NewerOlderPager } from '#app/_ui/newer-older-pager.tsx';
import { QueryFallback, EntryList, PageSection } from '#app/_ui/page-parts.tsx';
import { Only } from '#app/_ui/role.tsx';
import type { Trash } from '#lib/writes/trash/list-trash.ts';
import { bringBackCollection, loadTrash } from './actions.ts';
import { EmptyTrashButton } from './empty-trash-button.tsx';
import { TrashFilters } from './trash-filters.tsx';
import { TrashedEntry } from './trashed-entry.tsx';
import { TrashedItems } from './trashed-items.tsx';

function TrashedCollections({ collections }: Trash): ReactNode {
  const formats = useFormats();
  const restore = useWrite(bringBackCollection);
  if (collections.length === 0) return null;
  return (
    <PageSection title="Collections">
      <EntryList whenEmpty="">
        {collections.map(({ slug, name, itemCount, deletedAt }) => (
          <TrashedEntry
            key={slug}
            name={name}
            note={formats.items(itemCount)}
            deletedAt={deletedAt}
            restorer="owner"
            onRestore={() => restore.mutate(slug)}
          />
        ))}
      </EntryList>
    </PageSection>
  );
}

export function TrashContents(): ReactNode {
  const formats = useFormats();
  const [{ page, filter }, setWanted] = useState({ page: 0, filter: { q: '', collection: '' } });
  const query = useQuery({
    queryKey: ['/trash', page, filter],
    queryFn: async ({ signal }) => ({
      filter,
      trash: await callAction(() => loadTrash(page, filter), signal),
    }),
    placeholderData: keepPreviousData,
    staleTime: 0,
    gcTime: 0,
  });
  if (query.data === undefined || query.error) return <QueryFallback query={query} />;

  const { trash } = query.data;
  const { origins, collections, items, hasOlder } = trash;
  // Restoring can empty the page or the collection that is shown.
  if (!query.isPlaceholderData && items.length === 0) {
    const isGone =
      filter.collection !== '' && origins.every(({ slug }) => slug !== filter.collection);
    if (isGone) setWanted({ page: 0, filter: { ...filter, collection: '' } });
    else if (page > 0) setWanted({ page: 0, filter });
  }
  const isNarrowed = Object.values(query.data.filter).some((part) => part !== '');
  const turnTo = (wanted: number) => (): void => setWanted({ page: wanted, filter });

  return (
    <>
      <Only role="owner">{origins.length + collections.length > 0 && <EmptyTrashButton />}</Only>
      <TrashedCollections {...trash} />
      <PageSection title={`${formats.items(trash.itemCount)}${isNarrowed ? ' found' : ''}`}>
        {origins.length > 0 && (
          <TrashFilters
            origins={origins}
            filter={filter}
            onChange={(wanted) => setWanted({ page: 0, filter: wanted })}
          />
        )}
        <TrashedItems {...query.data} />
        <NewerOlderPager
          onNewer={page > 0 ? turnTo(page - 1) : undefined}
          onOlder={hasOlder ? turnTo(page + 1) : undefined}
        />
      </PageSection>
    </>
  );
}
