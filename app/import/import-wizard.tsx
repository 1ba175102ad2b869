'use client';

import { useQueryClient } from '@tanstack/react-query';
import { X } from 'lucide-react';
import Link from 'next/link';
import { useQueryStates } from 'nuqs';
import { type ReactNode, useState } from 'react';
import { buttonStyle } from '#app/_ui/button.tsx';
import { HomeLink } from '#app/_ui/logo.tsx';
import { useInBrowser } from '#app/_ui/use-in-browser.ts';
import type { ImportResult } from '#lib/features/import/wizard/commit-import.ts';
import type { RunningImport } from '#lib/features/import/wizard/run-record.ts';
import type { CollectionSummary } from '#lib/reads/collections/list-collections.ts';
import { FilesPanel } from './_files/files-panel.tsx';
import { useUploads } from './_files/use-uploads.ts';
import { Review } from './_review/review.tsx';
import { importAddress } from './_run/follow-import.ts';
import { FollowedImport } from './_run/followed-import.tsx';
import { RunningImports } from './_run/running-imports.tsx';
import { Summary } from './_run/summary.tsx';
import { discardDraft, forgetDraft, WIZARD_PARAMETERS } from './draft.ts';
import { Step } from './step.tsx';

interface WizardProps {
  collections: CollectionSummary[];
  /** The slug of the collection that the user came from. */
  openedFrom: string | undefined;
  /** The imports that were running when the page was opened. */
  running: RunningImport[];
}

function Steps(props: WizardProps): ReactNode {
  const [{ draft, step, run }, setAddress] = useQueryStates(WIZARD_PARAMETERS);
  const [running, setRunning] = useState(props.running);
  const queries = useQueryClient();
  const uploads = useUploads(draft, (id) => void setAddress({ draft: id, step: null }));
  const [startedHere, setStartedHere] = useState<string>();
  const [result, setResult] = useState<ImportResult>();
  const { id, table, pictures } = uploads.staged ?? {};

  function finish(done: ImportResult): void {
    queries.removeQueries({ queryKey: [done.slug] });
    if (id !== undefined) forgetDraft(id);
    setResult(done);
  }

  function stopFollowing(): void {
    setRunning(running.filter((each) => each.id !== run));
    void setAddress({ run: null, step: null });
  }

  if (run !== null && run !== startedHere) {
    const fileName = running.find((each) => each.id === run)?.fileName;
    return <FollowedImport key={run} id={run} fileName={fileName} onLeave={stopFollowing} />;
  }
  const files = <FilesPanel uploads={uploads} />;
  if (id === undefined || table === undefined) {
    return (
      <Step name="Files">
        <RunningImports
          running={running}
          onFollow={(followed) => void setAddress({ run: followed })}
        />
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
      showsItems={step === 'items'}
      onStep={(next) => void setAddress({ step: next, run: null }, { history: 'push' })}
      onStart={() => {
        setStartedHere(id);
        void setAddress({ run: id });
      }}
      onDone={finish}
    />
  );
}

export function ImportWizard(props: WizardProps): ReactNode {
  const { openedFrom } = props;
  const [{ draft, run }] = useQueryStates(WIZARD_PARAMETERS);
  // Only the browser has a draft's choices, so the server cannot draw its step.
  const isDrawn = useInBrowser() || draft === null;
  return (
    <div className="flex h-page flex-col bg-panel">
      <header className="flex h-13 shrink-0 items-center gap-3.5 border-b pr-2 pl-4">
        <HomeLink />
        <h1 className="flex-1 text-[0.9375rem] font-semibold">Import</h1>
        <Link
          href={openedFrom === undefined ? '/' : `/collections/${openedFrom}`}
          prefetch={false}
          className={buttonStyle('quiet')}
          onNavigate={() => draft !== null && run === null && discardDraft(draft)}
        >
          <X /> Close
        </Link>
      </header>
      {isDrawn && <Steps {...props} />}
    </div>
  );
}
