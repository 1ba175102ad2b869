import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { Button } from '#app/_ui/button.tsx';
import { SelectField, TextField } from '#app/_ui/labelled.tsx';
import type { ImportPreview } from '#lib/features/import/wizard/preview-import.ts';
import type { CollectionSummary } from '#lib/reads/collections/list-collections.ts';
import type { Choices } from '../draft.ts';
import { CARD } from '../step.tsx';
import { KeyChoice } from './key-choice.tsx';
import type { ChangeChoices } from './use-choices.ts';

interface DestinationProps {
  collections: CollectionSummary[];
  preview: ImportPreview | undefined;
  choices: Choices;
  onChange: ChangeChoices;
}

export function DestinationCard({ collections, ...props }: DestinationProps): ReactNode {
  const { preview, choices, onChange } = props;
  const existing = collections.map(({ slug, name }) => [slug, name] as const);
  const likely = collections.find(({ slug }) => slug === preview?.likelyCollection);

  function importInto(slug: string): void {
    // Another collection may have the fields already, with types of their own.
    const options = { ...choices.options, type: undefined };
    onChange({
      collection: slug || undefined,
      options,
      key: undefined,
      pairInOrder: undefined,
      trashMissing: false,
    });
  }
  return (
    <section aria-label="Destination" className={clsx(CARD, 'grid gap-3 p-4 sm:grid-cols-2')}>
      <SelectField
        label="Import into"
        options={[['', 'A new collection'], ...existing]}
        value={choices.collection ?? ''}
        onChange={importInto}
      />
      {choices.collection === undefined ? (
        <TextField
          label="Name of the collection"
          value={choices.name}
          onChange={(name) => onChange({ name })}
        />
      ) : (
        <KeyChoice {...props} />
      )}
      {choices.collection === undefined && likely && (
        <p className="col-span-full flex flex-wrap items-center gap-x-3 gap-y-2 text-soft">
          <span className="min-w-0 wrap-anywhere">
            A file with these columns was imported into{' '}
            <bdi className="font-medium text-ink">{likely.name}</bdi>.
          </span>
          <Button onClick={() => importInto(likely.slug)}>Import there</Button>
        </p>
      )}
    </section>
  );
}
