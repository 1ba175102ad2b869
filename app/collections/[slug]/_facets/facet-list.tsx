import { type MouseEvent, type ReactNode, useState } from 'react';
import { flushSync } from 'react-dom';
import { TextButton } from '#app/_ui/button.tsx';
import { useDelayedFlag } from '#app/_ui/use-delayed-flag.ts';
import { fieldLabel } from '#lib/fields/item/find-field.ts';
import { isFilteredBy } from '#lib/reads/filters/item-filter.ts';
import { everyFacet, type FacetField } from '#lib/reads/layouts/layout.ts';
import { useCollection } from '../_state/collection.tsx';
import { useFacets } from '../_state/use-facets.ts';
import { useLayout } from '../_state/use-layout.ts';
import { useView } from '../_state/use-view.ts';
import { FacetChooser } from './facet-chooser.tsx';
import { FacetControl } from './facet-control.tsx';
import { FacetSection } from './facet-section.tsx';

/** The facets that have filtered so far. One must not vanish when its last box is unticked. */
function useUsedFacets(every: FacetField[]): FacetField[] {
  const { view } = useView();
  const [used, setUsed] = useState<FacetField[]>([]);
  const now = every.filter((name) => isFilteredBy(view, name === 'topics' ? 'topic' : name));
  if (now.some((name) => !used.includes(name))) setUsed([...new Set([...used, ...now])]);
  return used;
}

/** The layout's facets, any others that are in use, and on request the rest. */
export function FacetList(): ReactNode {
  const { customFields } = useCollection();
  const { layout, canChoose } = useLayout();
  const { isPending, isPlaceholderData } = useFacets();
  const isDimmed = useDelayedFlag(isPlaceholderData);
  const [showsAll, setShowsAll] = useState(false);
  const every = everyFacet(customFields);
  const used = useUsedFacets(every);
  const others = every.filter((name) => !layout.facets.includes(name));

  function toggle({ currentTarget }: MouseEvent): void {
    flushSync(() => setShowsAll(!showsAll));
    // The button is usually the last thing in sight.
    if (!showsAll) currentTarget.parentElement?.scrollIntoView({ block: 'start' });
  }
  const section = (name: FacetField): ReactNode => (
    <FacetSection
      key={name}
      title={fieldLabel(name, customFields)}
      startsOpen={used.includes(name) || layout.facets.includes(name)}
    >
      <FacetControl name={name} />
    </FacetSection>
  );
  return (
    <div aria-busy={isPending || isPlaceholderData} className={isDimmed ? 'opacity-70' : undefined}>
      {layout.facets.map(section)}
      {!showsAll && others.filter((name) => used.includes(name)).map(section)}
      <div className="flex h-10 items-center pr-2 pl-4 not-last:border-b">
        {others.length > 0 && (
          <TextButton aria-expanded={showsAll} onClick={toggle}>
            {showsAll ? 'Fewer filters' : 'More filters'}
          </TextButton>
        )}
        <span className="ml-auto">{canChoose && <FacetChooser />}</span>
      </div>
      {showsAll && others.map(section)}
    </div>
  );
}
