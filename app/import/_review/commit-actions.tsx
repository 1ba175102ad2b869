import type { ReactNode } from 'react';
import type { LongRoute } from '#app/_requests/use-long-route.ts';
import { Button } from '#app/_ui/button.tsx';
import { useFormats } from '#app/_ui/formats.ts';
import { Problem } from '#lib/basics/errors/problem.ts';
import type { ImportResult } from '#lib/features/import/wizard/commit-import.ts';
import { RunProgress } from '../_run/run-progress.tsx';

interface CommitActionsProps {
  id: string;
  work: LongRoute<ImportResult>['work'];
  count: number;
  onStart: (again: boolean) => void;
  onBack: () => void;
}

const MESSAGE = 'min-w-0 flex-1 basis-64 wrap-anywhere';

export function CommitActions({ id, work, count, onStart, onBack }: CommitActionsProps): ReactNode {
  const formats = useFormats();
  if (work.status === 'running') return <RunProgress id={id} progress={work.progress} />;

  const error = work.status === 'failed' ? work.error : undefined;
  const isRepeat = error instanceof Problem && error.fields.again !== undefined;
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
      <Button tone="primary" onClick={() => onStart(isRepeat)}>
        {isRepeat ? 'Add them again' : `Import ${formats.items(count)}`}
      </Button>
    </>
  );
}
