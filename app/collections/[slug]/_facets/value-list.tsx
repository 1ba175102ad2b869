import { type ReactNode, useState } from 'react';
import { TextButton } from '#app/_ui/button.tsx';
import { InlineFailure } from '#app/_ui/inline-failure.tsx';
import { LIMITS } from '#lib/basics/limits.ts';
import { type CustomPath, isCustomPath } from '#lib/fields/custom/custom-path.ts';
import type { FacetResult } from '#lib/reads/facets/facet-query.ts';
import { withContains } from '#lib/reads/filters/item-filter.ts';
import type { View } from '#lib/reads/views/view.ts';
import type { TermKind } from '#lib/storage/terms/ensure-terms.ts';
import { type Identity, listedTerms, withTerm } from '../_state/listed-terms.ts';
import { LISTED_VALUES, useFacets } from '../_state/use-facets.ts';
import { useView } from '../_state/use-view.ts';
import { ContainsOptions } from './contains-options.tsx';
import { FacetOption, NotSetOption } from './facet-option.tsx';
import { FacetSkeleton } from './facet-section.tsx';

const FIRST_SHOWN = 6;
const MORE_SHOWN = 25;

interface ValueListProps {
  facet: TermKind | CustomPath;
  searchLabel: string;
  /** For free text, some of whose values may be too long to be listed. */
  isAlwaysSearched?: boolean;
  chosen: string[];
  identity?: Identity;
  changes: (chosen: string[]) => Partial<View>;
  children: (value: string, result: FacetResult) => ReactNode;
}

/** A facet's values, the commonest first, with a box to find the rest. */
export function ValueList(props: ValueListProps): ReactNode {
  const { facet, searchLabel, chosen, identity, changes } = props;
  const { view, change } = useView();
  const [typed, setTyped] = useState('');
  const [limit, setLimit] = useState(FIRST_SHOWN);
  const search = typed.trim();
  const { data, error, refetch } = useFacets({ facet, text: search });

  const counts = data?.facets[facet] ?? [];
  const available = counts.filter(({ value }) => value !== null).length;
  const terms = listedTerms(counts, chosen, limit, identity).filter(
    ({ count }) => count > 0 || search === '',
  );
  const offersContains = isCustomPath(facet) && search !== '';

  return (
    <>
      {(props.isAlwaysSearched === true || typed !== '' || available > FIRST_SHOWN) && (
        <input
          type="search"
          aria-label={searchLabel}
          placeholder={searchLabel}
          maxLength={LIMITS.searchLength}
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
          onKeyDown={({ key, nativeEvent }) => {
            if (key !== 'Enter' || nativeEvent.isComposing || !offersContains) return;
            change(withContains(view, facet, search, true));
          }}
          className="field mb-1.5 lg:h-7"
        />
      )}
      {isCustomPath(facet) && <ContainsOptions field={facet} typed={search} />}
      {error && <InlineFailure error={error} onRetry={refetch} />}
      {!data && !error && <FacetSkeleton />}
      {data &&
        terms.map((term) => (
          <FacetOption
            key={term.name}
            title={term.name}
            checked={term.chosen}
            count={term.count}
            changes={(wanted) => changes(withTerm(chosen, term.name, wanted, identity))}
          >
            {props.children(term.name, data)}
          </FacetOption>
        ))}
      {data && search === '' && <NotSetOption field={facet} counts={counts} />}
      {data && counts.length + terms.length === 0 && !offersContains && (
        <p className="py-1 text-faint">{search === '' ? 'None.' : 'None match.'}</p>
      )}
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
