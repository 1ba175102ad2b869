import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { SelectField, TextField } from '#app/_ui/labelled.tsx';
import type { ImportPreview } from '#lib/features/import/wizard/preview-import.ts';
import { customPath } from '#lib/fields/custom/custom-path.ts';
import { fieldLabel } from '#lib/fields/item/find-field.ts';
import type { CollectionSummary } from '#lib/reads/collections/list-collections.ts';
import { CARD } from '../step.tsx';

export interface Destination {
  /** Absent for a new collection, which `name` then names. */
  collection?: string;
  name: string;
  /** The field by which a row updates an item. */
  key?: string;
}

type KeyChoice = [key: string, text: string];

/** The fields that both the file and the collection have. */
export function keyChoices(preview: ImportPreview | undefined): KeyChoice[] {
  const { columns = [], existingFields = [] } = preview ?? {};
  const custom = existingFields.map(({ key }) => customPath(key));
  const isInFile = (key: string): boolean =>
    columns.some(({ header, field }) => (key === 'id' ? header : field) === key);
  const keys = (['id', 'reference', 'name', ...custom] as const).filter(isInFile);
  return keys.map((key) => [key, `Update those with the same ${fieldLabel(key, existingFields)}`]);
}

interface DestinationProps {
  collections: CollectionSummary[];
  keys: KeyChoice[];
  value: Destination;
  onChange: (destination: Destination) => void;
}

export function DestinationCard(props: DestinationProps): ReactNode {
  const { collections, keys, value, onChange } = props;
  const existing = collections.map(({ slug, name }) => [slug, name] as const);
  return (
    <section aria-label="Destination" className={clsx(CARD, 'grid gap-3 p-4 sm:grid-cols-2')}>
      <SelectField
        label="Import into"
        options={[['', 'A new collection'], ...existing]}
        value={value.collection ?? ''}
        onChange={(slug) => onChange({ name: value.name, collection: slug || undefined })}
      />
      {value.collection === undefined ? (
        <TextField
          label="Name of the collection"
          value={value.name}
          onChange={(name) => onChange({ ...value, name })}
        />
      ) : (
        <SelectField
          label="Items already there"
          options={[['', 'Leave them, and add every row'], ...keys]}
          value={value.key ?? ''}
          onChange={(key) => onChange({ ...value, key: key || undefined })}
        />
      )}
    </section>
  );
}
