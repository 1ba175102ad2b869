'use client';

import { type ReactNode, useState } from 'react';
import { SelectField } from '#app/_ui/labelled.tsx';
import { type TidyField, tidyFields } from '#lib/reads/values/tidy-fields.ts';
import { useCollection } from '../_state/collection.tsx';
import { ProposedMerges } from './proposed-merges.tsx';
import { ValueList } from './value-list.tsx';

export function Tidying(): ReactNode {
  const { customFields } = useCollection();
  const [field, setField] = useState<TidyField>('country');
  return (
    <div className="space-y-6">
      <div className="sm:w-64">
        <SelectField
          label="Field"
          options={tidyFields(customFields)}
          value={field}
          onChange={setField}
        />
      </div>
      <div key={field} className="space-y-6">
        <ProposedMerges field={field} />
        <ValueList field={field} />
      </div>
    </div>
  );
}
