import type { ReactNode } from 'react';
import { Segmented } from '#app/_ui/segmented.tsx';
import { useDelayedFlag } from '#app/_ui/use-delayed-flag.ts';
import { customPath } from '#lib/fields/custom/custom-path.ts';
import { isFilteredBy } from '#lib/reads/filters/item-filter.ts';
import { useCollection } from '../_state/collection.tsx';
import { useFacets } from '../_state/use-facets.ts';
import { useView } from '../_state/use-view.ts';
import { CustomFacet } from './custom-facet.tsx';
import { FacetSection } from './facet-section.tsx';
import { PriceFacet } from './price-facet.tsx';
import { QuantityFacet } from './quantity-facet.tsx';
import { TermFacet } from './term-facet.tsx';
import { YearFacet } from './year-facet.tsx';

const FEW_FIELDS = 8;

const TOPIC_MATCHES = [
  { value: 'all', text: 'Match all' },
  { value: 'any', text: 'Match any' },
] as const;

export function FacetList(): ReactNode {
  const { customFields } = useCollection();
  const { view, change } = useView();
  const { isPending, isPlaceholderData } = useFacets();
  const isDimmed = useDelayedFlag(isPlaceholderData);
  return (
    <div aria-busy={isPending || isPlaceholderData} className={isDimmed ? 'opacity-70' : undefined}>
      <FacetSection title="Country">
        <TermFacet kind="country" />
      </FacetSection>
      <FacetSection title="Year">
        <YearFacet />
      </FacetSection>
      <FacetSection title="Topics">
        <TermFacet kind="topic" />
        {(view.topic.length > 0 || view.topicMatch === 'any') && (
          <div className="mt-1.5">
            <Segmented
              label="How topics combine"
              options={TOPIC_MATCHES}
              value={view.topicMatch}
              onChange={(topicMatch) => change({ topicMatch })}
            />
          </div>
        )}
      </FacetSection>
      <FacetSection title="Price">
        <PriceFacet />
      </FacetSection>
      <FacetSection title="Quantity" startsOpen={isFilteredBy(view, 'quantity')}>
        <QuantityFacet />
      </FacetSection>
      {customFields.map((field) => (
        <FacetSection
          key={field.key}
          title={field.label}
          startsOpen={
            customFields.length <= FEW_FIELDS || isFilteredBy(view, customPath(field.key))
          }
        >
          <CustomFacet definition={field} />
        </FacetSection>
      ))}
    </div>
  );
}
