import type { ReactNode } from 'react';
import type { CustomFieldDefinition } from '#lib/collections/custom-field-definition.ts';
import type { DetailItem } from '#lib/projections/projections.ts';
import { useCollection } from '../_state/collection.tsx';
import { Fact, FactList } from './facts.tsx';

function CustomValue({
  field,
  value,
}: {
  field: CustomFieldDefinition;
  value: string | boolean;
}): ReactNode {
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  if (field.type !== 'link' || !/^https?:\/\//i.test(value)) return <bdi>{value}</bdi>;
  return (
    <a
      href={value}
      target="_blank"
      rel="noreferrer"
      className="text-accent underline underline-offset-2"
    >
      {value}
    </a>
  );
}

export function CustomFacts({ values }: { values: DetailItem['custom'] }): ReactNode {
  const byKey = new Map(Object.entries(values));
  return (
    <FactList className="px-5 py-4">
      {useCollection().customFields.map((field) => {
        const value = byKey.get(field.key);
        return (
          <Fact key={field.key} label={field.label}>
            {value !== undefined && <CustomValue field={field} value={value} />}
          </Fact>
        );
      })}
    </FactList>
  );
}
