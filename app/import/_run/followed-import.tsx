import { useQuery, useQueryClient } from '@tanstack/react-query';
import { clsx } from 'clsx';
import { FileSpreadsheet } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button } from '#app/_ui/button.tsx';
import { FailureNotice, Notice } from '#app/_ui/notice.tsx';
import { Problem } from '#lib/basics/errors/problem.ts';
import type { Progress } from '#lib/basics/progress.ts';
import { named } from '#lib/basics/text/wording.ts';
import { forgetDraft } from '../draft.ts';
import { CARD, Step } from '../step.tsx';
import { followImport, importAddress } from './follow-import.ts';
import { RunProgress } from './run-progress.tsx';
import { Summary } from './summary.tsx';

interface FollowedImportProps {
  id: string;
  fileName: string | undefined;
  onLeave: () => void;
}

/** An import that was started before a reload, in another tab, or by someone else. */
export function FollowedImport({ id, fileName, onLeave }: FollowedImportProps): ReactNode {
  const queries = useQueryClient();
  const [progress, setProgress] = useState<Progress>();
  const { data: result, error } = useQuery({
    queryKey: ['/imports', id],
    async queryFn({ signal }) {
      const done = await followImport(id, { onProgress: setProgress, signal });
      queries.removeQueries({ queryKey: [done.slug] });
      forgetDraft(id);
      return done;
    },
    staleTime: Infinity,
    gcTime: 0,
  });

  if (result) return <Summary address={importAddress(id)} result={result} />;
  const isGone = error instanceof Problem && error.kind === 'not-found';
  const source = fileName === undefined ? '' : ` of ${named(fileName)}`;
  return (
    <Step name="Items" actions={!error && <RunProgress id={id} progress={progress} />}>
      <section className={clsx(CARD, 'flex')}>
        {error ? (
          <FailureNotice
            title={isGone ? 'There is no such import' : 'The import did not finish'}
            text={error.message}
          >
            <Button tone="primary" onClick={onLeave}>
              Start again
            </Button>
          </FailureNotice>
        ) : (
          <Notice
            icon={FileSpreadsheet}
            title="Import under way"
            text={`The items${source} appear together, once all are stored. You can close this page meanwhile.`}
          />
        )}
      </section>
    </Step>
  );
}
