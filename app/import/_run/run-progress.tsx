import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { callRoute } from '#app/_requests/call-route.ts';
import { Button } from '#app/_ui/button.tsx';
import { ProgressBar } from '#app/_ui/progress-bar.tsx';
import type { Progress } from '#lib/basics/progress.ts';
import { importAddress } from './follow-import.ts';

export function RunProgress({ id, progress }: { id: string; progress?: Progress }): ReactNode {
  const cancelling = useMutation({
    mutationFn: () => callRoute(`${importAddress(id)}/commit`, { method: 'DELETE' }),
  });
  // After the last row, the import may be stored before a cancel could reach it.
  const isFinishing = progress !== undefined && progress.done === progress.total;
  const label = progress ? 'Importing' : 'Reading the file';
  return (
    <>
      {cancelling.error && (
        <p role="alert" className="basis-full text-danger">
          {cancelling.error.message}
        </p>
      )}
      <ProgressBar label={isFinishing ? 'Finishing' : label} progress={progress} />
      <Button
        className="ml-2"
        disabled={isFinishing || cancelling.isPending}
        onClick={() => cancelling.mutate()}
      >
        Cancel
      </Button>
    </>
  );
}
