import type { ReactNode } from 'react';
import { CustomValueText } from '#app/_ui/custom-value-text.tsx';
import type { DetailItem } from '#lib/fields/item/projections.ts';
import { useCollection } from '../_state/collection.tsx';
import { Fact, FactList } from './facts.tsx';

export function CustomFacts({ values }: { values: DetailItem['custom'] }): ReactNode {
  const byKey = new Map(Object.entries(values));
  return (
    <FactList className="px-5 py-4">
      {useCollection().customFields.map((field) => {
        const value = byKey.get(field.key);
        return (
          <Fact key={field.key} label={field.label}>
            {value !== undefined && <CustomValueText type={field.type} value={value} />}
          </Fact>
        );
      })}
    </FactList>
  );
}
