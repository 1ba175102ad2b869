import type { ReactNode } from 'react';
import type { LongRoute } from '#app/_requests/use-long-route.ts';
import { Button } from '#app/_ui/button.tsx';
import { ProgressBar } from '#app/_ui/progress-bar.tsx';
import { Problem } from '#lib/errors/problem.ts';
import type { Progress } from '#lib/server/progress-response.ts';
import { counted } from '#lib/text/wording.ts';

interface CommitActionsProps {
  commit: LongRoute;
  count: number;
  onStart: (again: boolean) => void;
  onBack: () => void;
}

const MESSAGE = 'min-w-0 flex-1 basis-64 wrap-anywhere';

function Running({ progress, onCancel }: { progress?: Progress; onCancel: () => void }): ReactNode {
  // After the last row, the import may be stored before a cancel could reach it.
  const isFinishing = progress !== undefined && progress.done === progress.total;
  const label = progress ? 'Importing' : 'Reading the file';
  return (
    <>
      <ProgressBar label={isFinishing ? 'Finishing' : label} progress={progress} />
      <Button className="ml-2" disabled={isFinishing} onClick={onCancel}>
        Cancel
      </Button>
    </>
  );
}

export function CommitActions({ commit, count, onStart, onBack }: CommitActionsProps): ReactNode {
  const { work, cancel } = commit;
  if (work.status === 'running') return <Running progress={work.progress} onCancel={cancel} />;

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
        {isRepeat ? 'Add them again' : `Import ${counted(count, 'item')}`}
      </Button>
    </>
  );
}
