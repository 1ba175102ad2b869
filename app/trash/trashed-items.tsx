import { type ReactNode, useState } from 'react';
import { useWrite } from '#app/_requests/use-write.ts';
import { Button } from '#app/_ui/button.tsx';
import { useFormats } from '#app/_ui/formats.ts';
import { EntryList } from '#app/_ui/page-parts.tsx';
import { Only } from '#app/_ui/role.tsx';
import { Thumbnail } from '#app/_ui/thumbnail.tsx';
import type { Trash } from '#lib/writes/trash/list-trash.ts';
import type { TrashFilter } from '#lib/writes/trash/trash-filter.ts';
import { bringBackItem, bringBackItems } from './actions.ts';
import { TrashedEntry } from './trashed-entry.tsx';

interface TrashedItemsProps {
  trash: Trash;
  /** The filter that these items were loaded with. */
  filter: TrashFilter;
}

export function TrashedItems({ trash, filter }: TrashedItemsProps): ReactNode {
  const formats = useFormats();
  const [ticked, setTicked] = useState(new Set<number>());
  const restore = useWrite(bringBackItem);
  const restoreMany = useWrite(bringBackItems, { onDone: () => setTicked(new Set()) });
  const { items, itemCount: count } = trash;
  // Only selected items on the current page count.
  const ids = items.map(({ id }) => id).filter((id) => ticked.has(id));

  return (
    <>
      <Only role="editor">
        {(count > 1 || ids.length > 0) && (
          <Button
            disabled={restoreMany.isPending}
            onClick={() => restoreMany.mutate(ids.length > 0 ? { ids } : { filter, count })}
          >
            {restoreMany.isPending
              ? 'Restoring…'
              : ids.length > 0
                ? `Restore the ${formats.count(ids.length)} ticked`
                : `Restore all ${formats.count(count)}`}
          </Button>
        )}
      </Only>
      <EntryList whenEmpty={filter.q === '' ? 'No items here.' : 'No items match.'}>
        {items.map(({ id, name, reference, smallImage, collection, deletedAt }) => (
          <TrashedEntry
            key={id}
            lead={
              <>
                <Only role="editor">
                  <input
                    type="checkbox"
                    aria-label={`Tick ${name}`}
                    className="checkbox"
                    checked={ticked.has(id)}
                    onChange={() => setTicked(ticked.symmetricDifference(new Set([id])))}
                  />
                </Only>
                <span className="w-10 shrink-0">
                  <Thumbnail image={smallImage} />
                </span>
              </>
            }
            name={name}
            note={[reference, collection.name].filter(Boolean).join(' · ')}
            deletedAt={deletedAt}
            restorer="editor"
            onRestore={() => restore.mutate(id)}
          />
        ))}
      </EntryList>
    </>
  );
}
