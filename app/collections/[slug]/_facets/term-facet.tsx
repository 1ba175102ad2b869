import { type ReactNode, useState } from 'react';
import { TextButton } from '#app/_ui/button.tsx';
import { CountryName } from '#app/_ui/country-name.tsx';
import { InlineFailure } from '#app/_ui/inline-failure.tsx';
import { LIMITS } from '#lib/basics/limits.ts';
import type { TermKind } from '#lib/storage/terms/ensure-terms.ts';
import { listedTerms, withTerm } from '../_state/listed-terms.ts';
import { LISTED_VALUES, useFacets } from '../_state/use-facets.ts';
import { useView } from '../_state/use-view.ts';
import { FacetOption, NotSetOption } from './facet-option.tsx';
import { FacetSkeleton } from './facet-section.tsx';

const FIRST_SHOWN = 6;
const MORE_SHOWN = 25;

/** The countries or the topics, largest first, with a box to find the rest. */
export function TermFacet({ kind }: { kind: TermKind }): ReactNode {
  const { view } = useView();
  const [search, setSearch] = useState('');
  const [limit, setLimit] = useState(FIRST_SHOWN);
  const isSearching = search.trim() !== '';
  const { data, error, refetch } = useFacets(
    isSearching ? { facet: kind, text: search } : undefined,
  );

  const counts = data?.facets[kind] ?? [];
  const available = counts.filter(({ value }) => value !== null).length;
  const terms = listedTerms(counts, view[kind], limit).filter(
    ({ count }) => count > 0 || !isSearching,
  );

  return (
    <>
      {(isSearching || available > FIRST_SHOWN) && (
        <input
          type="search"
          aria-label={`Find a ${kind}`}
          placeholder={`Find a ${kind}`}
          maxLength={LIMITS.searchLength}
          value={search}
          onChange={({ target }) => setSearch(target.value)}
          className="field mb-1.5 lg:h-7"
        />
      )}
      {error && <InlineFailure error={error} onRetry={refetch} />}
      {!data && !error && <FacetSkeleton />}
      {data &&
        terms.map(({ name, count, chosen }) => (
          <FacetOption
            key={name}
            title={name}
            checked={chosen}
            count={count}
            changes={(wanted) => ({ [kind]: withTerm(view[kind], name, wanted) })}
          >
            {kind === 'country' ? (
              <CountryName
                name={name}
                code={Object.hasOwn(data.countryCodes, name) ? data.countryCodes[name] : null}
              />
            ) : (
              <bdi>{name}</bdi>
            )}
          </FacetOption>
        ))}
      {data && !isSearching && <NotSetOption field={kind} counts={counts} />}
      {data && counts.length + terms.length === 0 && <p className="py-1 text-faint">None match.</p>}
      {limit >= LISTED_VALUES && available >= LISTED_VALUES && (
        <p className="py-1 text-xs text-faint">Search above to find the others.</p>
      )}
      <div className="flex gap-4">
        {available > terms.length && (
          <TextButton onClick={() => setLimit(limit + MORE_SHOWN)}>Show more</TextButton>
        )}
        {limit > FIRST_SHOWN && available > FIRST_SHOWN && (
          <TextButton onClick={() => setLimit(FIRST_SHOWN)}>Show fewer</TextButton>
        )}
      </div>
    </>
  );
}
