import type { UseQueryResult } from '@tanstack/react-query';
import { clsx } from 'clsx';
import { LoaderCircle } from 'lucide-react';
import type { ReactNode } from 'react';
import { type Formats, useFormats } from '#app/_ui/formats.ts';
import type { WarningList } from '#lib/features/import/warning-list.ts';
import type { ImportPreview, Reading } from '#lib/features/import/wizard/preview-import.ts';
import { PlanView } from '../_plan/plan-view.tsx';
import type { Choices } from '../draft.ts';
import { CARD } from '../step.tsx';
import { WarningsCard } from '../warnings.tsx';
import { FileFault, RequestFailure } from './preview-failure.tsx';
import { PreviewTable } from './preview-table.tsx';
import type { ChangeChoices } from './use-choices.ts';

interface ItemsStepProps {
  address: string;
  preview: UseQueryResult<ImportPreview>;
  choices: Choices;
  /** The import is running, so the choices are made. */
  isLocked: boolean;
  onChange: ChangeChoices;
}

interface NewItemsProps {
  reading: Reading;
  warnings: WarningList;
}

function describeExtent({ reading, warnings }: NewItemsProps, { count }: Formats): string {
  const { rowCount, checkedRows, items } = reading;
  const withWarnings = warnings.first.some(({ row }) => row) ? ', and the first with warnings' : '';
  return [
    warnings.count === 0 && 'No warnings.',
    checkedRows < rowCount && `The first ${count(checkedRows)} rows are checked.`,
    items.length < rowCount && `These are the first items${withWarnings}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function NewItems(props: NewItemsProps): ReactNode {
  const { reading, warnings } = props;
  const formats = useFormats();
  return (
    <section className={clsx(CARD, 'overflow-hidden')}>
      <div className="p-4">
        <h2 className="text-[0.9375rem] font-semibold">
          {formats.items(reading.rowCount)}, as {reading.rowCount === 1 ? 'it' : 'they'} will be
        </h2>
        <p className="mt-0.5 text-soft empty:hidden">{describeExtent(props, formats)}</p>
      </div>
      <PreviewTable
        reading={reading}
        warningsByRow={Map.groupBy(warnings.first, ({ row }) => row)}
      />
    </section>
  );
}

export function ItemsStep({ address, preview, isLocked, ...props }: ItemsStepProps): ReactNode {
  const { data, error, refetch, isPlaceholderData } = preview;
  if (error) return <RequestFailure error={error} onRetry={refetch} />;
  if (!data || isPlaceholderData) {
    return (
      <p
        role="status"
        className={clsx(CARD, 'flex items-center justify-center gap-2 p-10 text-soft')}
      >
        <LoaderCircle className="size-4 motion-safe:animate-spin" />
        {props.choices.key?.length ? 'Comparing the file with the collection…' : 'Reading…'}
      </p>
    );
  }
  const { reading, plan, warnings } = data;
  if (!reading) {
    return (
      <FileFault message={data.fault ?? 'The file leaves a question open. Go back to answer it.'} />
    );
  }
  return (
    <>
      <WarningsCard address={address} warnings={warnings} />
      {plan ? (
        <fieldset disabled={isLocked} className="min-w-0">
          <PlanView plan={plan} reading={reading} {...props} />
        </fieldset>
      ) : (
        <NewItems reading={reading} warnings={warnings} />
      )}
    </>
  );
}
