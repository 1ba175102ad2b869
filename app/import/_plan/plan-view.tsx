import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { useFormats } from '#app/_ui/formats.ts';
import { Tick } from '#app/_ui/tick.tsx';
import { plannedCounts, type PlanSummary } from '#lib/features/import/update/plan-summary.ts';
import type { Reading } from '#lib/features/import/wizard/preview-import.ts';
import { fieldLabel } from '#lib/fields/item/find-field.ts';
import { PreviewTable } from '../_review/preview-table.tsx';
import type { ChangeChoices } from '../_review/use-choices.ts';
import type { Choices } from '../draft.ts';
import { CARD } from '../step.tsx';
import { KeyClashes } from './key-clashes.tsx';
import { PlanPart } from './plan-part.tsx';
import { PlanTable } from './plan-table.tsx';

interface PlanViewProps {
  plan: PlanSummary;
  reading: Reading;
  choices: Choices;
  onChange: ChangeChoices;
}

/** So few changes can all be shown at once. */
const FEW = 10;

/** One of the two values of a change. The one that goes is struck through. */
function value(text: string | null, stays: boolean): ReactNode {
  if (text === null) return <span className="text-faint">Blank</span>;
  return stays ? text : <s className="text-soft">{text}</s>;
}

function Counts({ plan, choices }: PlanViewProps): ReactNode {
  const { count } = useFormats();
  const { added, changed, unchanged } = plannedCounts(plan, choices);
  const counts = {
    Added: added,
    Changed: changed,
    Unchanged: unchanged,
    'Not in the file': plan.missing.count,
  };
  return (
    <dl className="mt-3 grid grid-cols-2 gap-3 sm:grid-cols-4">
      {Object.entries(counts).map(([label, each]) => (
        <div key={label}>
          <dt className="text-xs text-soft">{label}</dt>
          <dd className={clsx('text-xl font-semibold tabular-nums', each === 0 && 'text-faint')}>
            {count(each)}
          </dd>
        </div>
      ))}
    </dl>
  );
}

function Edited({
  plan: { edited },
  reading,
  choices: { keepEdits },
  onChange,
}: PlanViewProps): ReactNode {
  const choice = (
    <Tick checked={keepEdits} onChange={(checked) => onChange({ keepEdits: checked })}>
      Keep what was edited in Vitrine
    </Tick>
  );
  const rows = edited.examples.map(({ name, field, before, after }) => [
    name,
    fieldLabel(field, reading.customFields),
    value(before, keepEdits),
    value(after, !keepEdits),
  ]);
  return (
    <PlanPart title="Edited in Vitrine" listed={edited} choice={choice} isOpen>
      <PlanTable
        label="Edited values"
        headers={['Item', 'Field', 'In Vitrine', 'In the file']}
        rows={rows}
      />
    </PlanPart>
  );
}

function Changed({ plan: { changes }, reading }: PlanViewProps): ReactNode {
  const fields = Object.entries(changes).toSorted(([, a], [, b]) => b.count - a.count);
  const total = fields.reduce((sum, [, { count }]) => sum + count, 0);
  return fields.map(([field, listed], index) => {
    const label = fieldLabel(field, reading.customFields);
    const rows = listed.examples.map(({ name, before, after }) =>
      field === 'images' ? [name, after] : [name, value(before, false), value(after, true)],
    );
    const headers = field === 'images' ? ['Item', 'Added'] : ['Item', 'Old', 'New'];
    return (
      <PlanPart
        key={field}
        title={`Changed: ${label}`}
        listed={listed}
        isOpen={index === 0 || total <= FEW}
      >
        <PlanTable label={`Changes to ${label}`} headers={headers} rows={rows} />
      </PlanPart>
    );
  });
}

function Missing({ plan: { missing }, choices, onChange }: PlanViewProps): ReactNode {
  const { count } = useFormats();
  const gone = missing.count - missing.addedByHand;
  const which =
    missing.addedByHand > 0 ? `the ${count(gone)} imported` : gone === 1 ? 'it' : 'them';
  const choice = gone > 0 && (
    <Tick checked={choices.trashMissing} onChange={(trashMissing) => onChange({ trashMissing })}>
      Move {which} to the trash
    </Tick>
  );
  const rows = missing.examples.map(({ name, reference, wasAddedByHand }) => [
    name,
    reference,
    wasAddedByHand ? 'In Vitrine, so it stays' : 'By an import',
  ]);
  return (
    <PlanPart
      title="Not in the file"
      listed={missing}
      choice={choice}
      isOpen={missing.count <= FEW}
    >
      <PlanTable
        label="Items that the file lacks"
        headers={['Item', 'Reference', 'Added']}
        rows={rows}
      />
    </PlanPart>
  );
}

/** What an update will do, and the two choices that it leaves. */
export function PlanView(props: PlanViewProps): ReactNode {
  const { plan, reading, onChange } = props;
  const { added, clashes } = plan;
  if (clashes.count > 0)
    return <KeyClashes clashes={clashes} onPair={() => onChange({ pairInOrder: true })} />;
  return (
    <section className={clsx(CARD, 'overflow-hidden')}>
      <div className="p-4">
        <h2 className="text-[0.9375rem] font-semibold">What the import will do</h2>
        <Counts {...props} />
      </div>
      <Edited {...props} />
      <Missing {...props} />
      <PlanPart title="Added" listed={added} isOpen={added.count <= FEW}>
        <PreviewTable reading={{ ...reading, items: added.examples }} />
      </PlanPart>
      <Changed {...props} />
    </section>
  );
}
