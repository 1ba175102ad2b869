import type { ReactNode } from 'react';
import type { LongRoute } from '#app/_requests/use-long-route.ts';
import { Button } from '#app/_ui/button.tsx';
import { type Formats, useFormats } from '#app/_ui/formats.ts';
import { Problem } from '#lib/basics/errors/problem.ts';
import { plannedCounts } from '#lib/features/import/update/plan-summary.ts';
import type { ImportResult } from '#lib/features/import/wizard/commit-import.ts';
import type { ImportPreview } from '#lib/features/import/wizard/preview-import.ts';
import { RunProgress } from '../_run/run-progress.tsx';
import type { Choices } from '../draft.ts';

interface CommitActionsProps {
  id: string;
  work: LongRoute<ImportResult>['work'];
  /** Undefined while the file is being read. */
  preview: ImportPreview | undefined;
  choices: Choices;
  onStart: (again: boolean) => void;
  onBack: () => void;
}

const MESSAGE = 'min-w-0 flex-1 basis-64 wrap-anywhere';

/** Says what the button will do. */
function describeImport(
  { reading, plan }: ImportPreview,
  choices: Choices,
  formats: Formats,
): string {
  if (!plan) return reading ? `Import ${formats.items(reading.rowCount)}` : 'Import';
  const { added, changed, trashed } = plannedCounts(plan, choices);
  const counts = { add: added, change: changed, trash: trashed };
  const parts = Object.entries(counts).flatMap(([verb, count]) =>
    count > 0 ? `${verb} ${formats.count(count)}` : [],
  );
  if (plan.clashes.count > 0) return 'Import';
  return parts.length === 0 ? 'Finish, with no changes' : `Import: ${parts.join(', ')}`;
}

export function CommitActions(props: CommitActionsProps): ReactNode {
  const { id, work, preview, choices, onStart, onBack } = props;
  const formats = useFormats();
  if (work.status === 'running') return <RunProgress id={id} progress={work.progress} />;

  const error = work.status === 'failed' ? work.error : undefined;
  const isRepeat = error instanceof Problem && error.fields.again !== undefined;
  const isReady = preview?.reading !== undefined && !preview.plan?.clashes.count;
  return (
    <>
      {error && isRepeat && (
        <p role="alert" className={MESSAGE}>
          <b className="font-medium">{error.message} Add its items again?</b> To update them
          instead, go back and change “Items already there”.
        </p>
      )}
      {error && !isRepeat && (
        <p role="alert" className={`${MESSAGE} text-danger`}>
          {error.message}
        </p>
      )}
      <Button onClick={onBack}>Back</Button>
      <Button tone="primary" disabled={!isReady} onClick={() => onStart(isRepeat)}>
        {isRepeat
          ? 'Add them again'
          : preview
            ? describeImport(preview, choices, formats)
            : 'Import'}
      </Button>
    </>
  );
}
