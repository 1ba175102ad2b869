'use client';

import { useQueryClient } from '@tanstack/react-query';
import { X } from 'lucide-react';
import Link from 'next/link';
import { useQueryState } from 'nuqs';
import { type ReactNode, useState } from 'react';
import { buttonStyle } from '#app/_ui/button.tsx';
import { HomeLink } from '#app/_ui/logo.tsx';
import type { ImportResult } from '#lib/features/import/wizard/commit-import.ts';
import type { RunningImport } from '#lib/features/import/wizard/run-record.ts';
import type { CollectionSummary } from '#lib/reads/collections/list-collections.ts';
import { FilesPanel } from './_files/files-panel.tsx';
import { useUploads } from './_files/use-uploads.ts';
import { Review } from './_review/review.tsx';
import { importAddress, RUN_PARAMETER } from './_run/follow-import.ts';
import { FollowedImport } from './_run/followed-import.tsx';
import { RunningImports } from './_run/running-imports.tsx';
import { Summary } from './_run/summary.tsx';
import { Step } from './step.tsx';

interface WizardProps {
  collections: CollectionSummary[];
  /** The slug of the collection that the user came from. */
  openedFrom: string | undefined;
  /** The imports that were running when the page was opened. */
  running: RunningImport[];
}

function Steps(props: WizardProps): ReactNode {
  const [run, setRun] = useQueryState(RUN_PARAMETER);
  const [running, setRunning] = useState(props.running);
  const queries = useQueryClient();
  const uploads = useUploads();
  const [result, setResult] = useState<ImportResult>();
  const { id, table, pictures } = uploads.staged ?? {};

  function finish(done: ImportResult): void {
    queries.removeQueries({ queryKey: [done.slug] });
    setResult(done);
  }

  function stopFollowing(): void {
    setRunning(running.filter((each) => each.id !== run));
    void setRun(null);
  }

  if (run !== null && run !== id) {
    const fileName = running.find((each) => each.id === run)?.fileName;
    return <FollowedImport key={run} id={run} fileName={fileName} onLeave={stopFollowing} />;
  }
  const files = <FilesPanel uploads={uploads} />;
  if (id === undefined || table === undefined) {
    return (
      <Step name="Files">
        <RunningImports running={running} onFollow={(followed) => void setRun(followed)} />
        {files}
      </Step>
    );
  }
  if (result) return <Summary address={importAddress(id)} result={result} />;
  return (
    <Review
      key={table.number}
      {...props}
      staged={{ id, table, pictures: pictures ?? 0 }}
      isUploading={uploads.progress !== undefined}
      files={files}
      onRun={(isStarted) => void setRun(isStarted ? id : null)}
      onDone={finish}
    />
  );
}

export function ImportWizard(props: WizardProps): ReactNode {
  const { openedFrom } = props;
  return (
    <div className="flex h-page flex-col bg-panel">
      <header className="flex h-13 shrink-0 items-center gap-3.5 border-b pr-2 pl-4">
        <HomeLink />
        <h1 className="flex-1 text-[0.9375rem] font-semibold">Import</h1>
        <Link
          href={openedFrom === undefined ? '/' : `/collections/${openedFrom}`}
          prefetch={false}
          className={buttonStyle('quiet')}
        >
          <X /> Close
        </Link>
      </header>
      <Steps {...props} />
    </div>
  );
}
