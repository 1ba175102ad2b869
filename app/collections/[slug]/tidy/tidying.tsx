'use client';

import { useQueryState } from 'nuqs';
import type { ReactNode } from 'react';
import { SelectField } from '#app/_ui/labelled.tsx';
import { tidyFields } from '#lib/reads/values/tidy-fields.ts';
import { useCollection } from '../_state/collection.tsx';
import { ProposedMerges } from './proposed-merges.tsx';
import { ValueList } from './value-list.tsx';

export function Tidying(): ReactNode {
  const { customFields, unused } = useCollection();
  const fields = tidyFields(customFields);
  const isUsed = ([name]: (typeof fields)[number]): boolean =>
    !unused.includes(name === 'topic' ? 'topics' : name);
  const [wanted, setWanted] = useQueryState('field');
  const [field] =
    fields.find(([name]) => name === wanted) ?? fields.find(isUsed) ?? (['country'] as const);
  return (
    <div className="space-y-6">
      <div className="sm:w-64">
        <SelectField
          label="Field"
          options={fields}
          value={field}
          onChange={(name) => void setWanted(name)}
        />
      </div>
      <div key={field} className="space-y-6">
        <ProposedMerges field={field} />
        <ValueList field={field} />
      </div>
    </div>
  );
}
