'use client';

import { type ReactNode, useState } from 'react';
import { Button } from '#app/_ui/button.tsx';
import { CountryName } from '#app/_ui/country-name.tsx';
import { useFormats } from '#app/_ui/formats.ts';
import { QueryFallback, Entry, EntryList } from '#app/_ui/page-parts.tsx';
import { Segmented } from '#app/_ui/segmented.tsx';
import { customValueOf } from '#lib/fields/custom/custom-value.ts';
import type { TermKind } from '#lib/storage/terms/ensure-terms.ts';
import { listedTerms, withTerm } from '../_state/listed-terms.ts';
import { LISTED_VALUES, useFacets } from '../_state/use-facets.ts';
import { RenameDialog } from './rename-dialog.tsx';

const KINDS = [
  { value: 'country', text: 'Countries' },
  { value: 'topic', text: 'Topics' },
] as const;

function TermList({ kind }: { kind: TermKind }): ReactNode {
  const formats = useFormats();
  const [search, setSearch] = useState('');
  const [ticked, setTicked] = useState<string[]>([]);
  const [renaming, setRenaming] = useState<string[]>();
  const query = useFacets({ facet: kind, text: search });
  const terms = listedTerms(query.data?.facets[kind] ?? [], [], Infinity);

  return (
    <>
      <div className="flex gap-2">
        <input
          type="search"
          aria-label={`Find a ${kind}`}
          placeholder={`Find a ${kind}`}
          className="field"
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
        <Button disabled={ticked.length < 2} onClick={() => setRenaming(ticked)}>
          Merge {ticked.length < 2 ? 'ticked' : ticked.length}
        </Button>
      </div>
      <QueryFallback query={query} />
      {query.data && (
        <EntryList whenEmpty="None found.">
          {terms.map(({ name, count }) => (
            <Entry
              key={name}
              lead={
                <input
                  type="checkbox"
                  aria-label={name}
                  className="checkbox"
                  checked={ticked.includes(name)}
                  onChange={({ target }) => setTicked(withTerm(ticked, name, target.checked))}
                />
              }
              title={
                kind === 'topic' ? (
                  <bdi>{name}</bdi>
                ) : (
                  <CountryName name={name} code={customValueOf(query.data.countryCodes, name)} />
                )
              }
              note={formats.items(count)}
            >
              <Button
                tone="quiet"
                aria-label={`Rename ${name}`}
                onClick={() => setRenaming([name])}
              >
                Rename
              </Button>
            </Entry>
          ))}
        </EntryList>
      )}
      {terms.length >= LISTED_VALUES && (
        <p className="text-soft">These are the largest. Search to find the others.</p>
      )}
      {renaming && (
        <RenameDialog
          kind={kind}
          from={renaming}
          onDone={() => setTicked([])}
          onClose={() => setRenaming(undefined)}
        />
      )}
    </>
  );
}

export function TermTidying(): ReactNode {
  const [kind, setKind] = useState<TermKind>('country');
  return (
    <div className="space-y-3">
      <div className="w-56">
        <Segmented label="What to tidy" options={KINDS} value={kind} onChange={setKind} />
      </div>
      <TermList key={kind} kind={kind} />
    </div>
  );
}
