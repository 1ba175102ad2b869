import type { ReactNode } from 'react';
import { CurrencySelect } from '#app/_ui/currency-select.tsx';
import { fieldErrors, Labelled, TextField } from '#app/_ui/labelled.tsx';
import type { CollectionSettings } from '#lib/writes/collections/edit-collection.ts';

interface CollectionFieldsProps {
  settings: CollectionSettings;
  error: Error | null;
  onChange: (settings: CollectionSettings) => void;
}

export function CollectionFields({ settings, error, onChange }: CollectionFieldsProps): ReactNode {
  const errors = fieldErrors(error);
  return (
    <div className="grid grid-cols-[1fr_7rem] gap-3">
      <TextField
        label="Name"
        error={errors.name}
        value={settings.name}
        onChange={(name) => onChange({ ...settings, name })}
      />
      <Labelled label="Usual currency" error={errors.currency}>
        {(ids) => (
          <CurrencySelect
            {...ids}
            value={settings.currency}
            onChange={(currency) => onChange({ ...settings, currency })}
          />
        )}
      </Labelled>
    </div>
  );
}
