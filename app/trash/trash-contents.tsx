'use client';

import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { callAction } from '#app/_requests/call-action.ts';
import { useWrite } from '#app/_requests/use-write.ts';
import { Button } from '#app/_ui/button.tsx';
import { useFormats } from '#app/_ui/formats.ts';
import { Moment } from '#app/_ui/moment.tsx';
import { Awaiting, Entry, EntryList, PageSection } from '#app/_ui/page-parts.tsx';
import { Only } from '#app/_ui/role.tsx';
import { Thumbnail } from '#app/_ui/thumbnail.tsx';
import type { Role } from '#lib/accounts/roles.ts';
import type { Trash } from '#lib/trash/list-trash.ts';
import { bringBackCollection, bringBackItem, loadTrash } from './actions.ts';
import { EmptyTrashButton } from './empty-trash-button.tsx';

interface TrashedProps {
  lead?: ReactNode;
  name: string;
  note: string;
  deletedAt: string;
  restorer: Role;
  onRestore: () => void;
}

function Trashed({ lead, name, note, deletedAt, restorer, onRestore }: TrashedProps): ReactNode {
  return (
    <Entry
      lead={lead}
      title={<bdi>{name}</bdi>}
      note={
        <>
          <bdi>{note}</bdi> · <Moment instant={deletedAt} />
        </>
      }
    >
      <Only role={restorer}>
        <Button tone="quiet" aria-label={`Restore ${name}`} onClick={onRestore}>
          Restore
        </Button>
      </Only>
    </Entry>
  );
}

function TrashedCollections({ collections }: Trash): ReactNode {
  const formats = useFormats();
  const restore = useWrite(bringBackCollection);
  if (collections.length === 0) return null;
  return (
    <PageSection title="Collections">
      <EntryList whenEmpty="">
        {collections.map(({ slug, name, itemCount, deletedAt }) => (
          <Trashed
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
  const [page, setPage] = useState(0);
  const query = useQuery({
    queryKey: ['/trash', page],
    queryFn: ({ signal }) => callAction(() => loadTrash(page), signal),
    placeholderData: keepPreviousData,
    staleTime: 0,
  });
  const restore = useWrite(bringBackItem);
  const trash = query.data;
  if (trash === undefined || query.error) return <Awaiting query={query} />;

  return (
    <>
      <Only role="owner">
        <EmptyTrashButton trash={trash} onEmptied={() => setPage(0)} />
      </Only>
      <TrashedCollections {...trash} />
      <PageSection title={formats.items(trash.itemCount)}>
        <EntryList whenEmpty="No items here.">
          {trash.items.map(({ id, name, smallImage, collection, deletedAt }) => (
            <Trashed
              key={id}
              lead={
                <span className="w-10 shrink-0">
                  <Thumbnail image={smallImage} />
                </span>
              }
              name={name}
              note={collection.name}
              deletedAt={deletedAt}
              restorer="editor"
              onRestore={() => restore.mutate(id)}
            />
          ))}
        </EntryList>
        <div className="flex gap-2">
          {page > 0 && <Button onClick={() => setPage(page - 1)}>Newer</Button>}
          {trash.hasOlder && <Button onClick={() => setPage(page + 1)}>Older</Button>}
        </div>
      </PageSection>
    </>
  );
}
