import type { ReactNode } from 'react';
import { Segmented } from '#app/_ui/segmented.tsx';
import { getCustomField, isCustomPath } from '#lib/fields/custom/custom-path.ts';
import type { BUILT_IN_FACETS, FacetField } from '#lib/reads/layouts/layout.ts';
import { useCollection } from '../_state/collection.tsx';
import { useView } from '../_state/use-view.ts';
import { CustomFacet } from './custom-facet.tsx';
import { PriceFacet } from './price-facet.tsx';
import { QuantityFacet } from './quantity-facet.tsx';
import { TermFacet } from './term-facet.tsx';
import { YearFacet } from './year-facet.tsx';

const TOPIC_MATCHES = [
  { value: 'all', text: 'Match all' },
  { value: 'any', text: 'Match any' },
] as const;

function TopicsFacet(): ReactNode {
  const { view, change } = useView();
  return (
    <>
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
    </>
  );
}

const BUILT_IN: Record<(typeof BUILT_IN_FACETS)[number], ReactNode> = {
  country: <TermFacet kind="country" />,
  year: <YearFacet />,
  topics: <TopicsFacet />,
  price: <PriceFacet />,
  quantity: <QuantityFacet />,
};

export function FacetControl({ name }: { name: FacetField }): ReactNode {
  const { customFields } = useCollection();
  if (!isCustomPath(name)) return BUILT_IN[name];
  return <CustomFacet definition={getCustomField(customFields, name)} />;
}
