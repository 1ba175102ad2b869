import { Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useWrite } from '#app/_requests/use-write.ts';
import { Button, IconButton } from '#app/_ui/button.tsx';
import { CountryName } from '#app/_ui/country-name.tsx';
import { useFormats } from '#app/_ui/formats.ts';
import { Entry, EntryList, QueryFallback } from '#app/_ui/page-parts.tsx';
import type { TidyField } from '#lib/reads/values/tidy-fields.ts';
import { useCollection } from '../_state/collection.tsx';
import { deleteValue } from './actions.ts';
import { RenameDialog } from './rename-dialog.tsx';
import { useValues } from './use-values.ts';

/** A field's values with their counts, to rename, merge and delete. */
export function ValueList({ field }: { field: TidyField }): ReactNode {
  const { slug } = useCollection();
  const formats = useFormats();
  const [search, setSearch] = useState('');
  const [ticked, setTicked] = useState<string[]>([]);
  const [renaming, setRenaming] = useState<string[]>();
  const query = useValues(field, search);
  const { entries = [], total = 0 } = query.data ?? {};
  const remove = useWrite((from: string[]) => deleteValue(slug, { field, from }), {
    changesPage: true,
    onDone: () => setTicked([]),
  });

  return (
    <section aria-label="Values" className="space-y-3">
      <div className="flex gap-2">
        <input
          type="search"
          aria-label="Find a value"
          placeholder="Find a value"
          className="field"
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
        <Button disabled={ticked.length < 2} onClick={() => setRenaming(ticked)}>
          Merge {ticked.length < 2 ? 'ticked' : ticked.length}
        </Button>
        {ticked.length > 0 && (
          <Button disabled={remove.isPending} onClick={() => remove.mutate(ticked)}>
            Delete {ticked.length}
          </Button>
        )}
      </div>
      <QueryFallback query={query} />
      {query.data && (
        <EntryList whenEmpty={search ? 'None found.' : 'No item has a value in this field.'}>
          {entries.map(({ value, count, code }) => (
            <Entry
              key={value}
              lead={
                <input
                  type="checkbox"
                  aria-label={value}
                  className="checkbox"
                  checked={ticked.includes(value)}
                  onChange={({ target }) =>
                    setTicked(
                      target.checked ? [...ticked, value] : ticked.filter((each) => each !== value),
                    )
                  }
                />
              }
              title={
                field === 'country' ? <CountryName name={value} code={code} /> : <bdi>{value}</bdi>
              }
              note={formats.items(count)}
            >
              <Button
                tone="quiet"
                aria-label={`Rename ${value}`}
                onClick={() => setRenaming([value])}
              >
                Rename
              </Button>
              <IconButton
                icon={Trash2}
                label={`Delete ${value}`}
                disabled={remove.isPending}
                onClick={() => remove.mutate([value])}
              />
            </Entry>
          ))}
        </EntryList>
      )}
      {total > entries.length && (
        <p className="text-soft">
          These are the commonest of {formats.count(total)}. Search to find the others.
        </p>
      )}
      {renaming && (
        <RenameDialog
          field={field}
          from={renaming}
          onDone={() => setTicked([])}
          onClose={() => setRenaming(undefined)}
        />
      )}
    </section>
  );
}
