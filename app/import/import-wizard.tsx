'use client';

import { useQueryClient } from '@tanstack/react-query';
import { X } from 'lucide-react';
import Link from 'next/link';
import { type ReactNode, useState } from 'react';
import { buttonStyle } from '#app/_ui/button.tsx';
import { Logo } from '#app/_ui/logo.tsx';
import type { CollectionSummary } from '#lib/collections/list-collections.ts';
import type { ImportResult } from '#lib/import/wizard/commit-import.ts';
import { FilesPanel } from './_files/files-panel.tsx';
import { useUploads } from './_files/use-uploads.ts';
import { Review } from './_review/review.tsx';
import { Summary } from './_summary/summary.tsx';
import { Step } from './step.tsx';

interface WizardProps {
  collections: CollectionSummary[];
  /** The slug of the collection that the user came from. */
  openedFrom: string | undefined;
}

function Steps(props: WizardProps): ReactNode {
  const queries = useQueryClient();
  const uploads = useUploads();
  const [result, setResult] = useState<ImportResult>();
  const { address, table, pictures } = uploads.staged ?? {};

  function finish(done: ImportResult): void {
    queries.removeQueries({ queryKey: [done.slug] });
    setResult(done);
  }

  const files = <FilesPanel uploads={uploads} />;
  if (address === undefined || table === undefined) return <Step name="Files">{files}</Step>;
  if (result) return <Summary address={address} result={result} />;
  return (
    <Review
      key={table.number}
      {...props}
      staged={{ address, table, pictures: pictures ?? 0 }}
      isUploading={uploads.progress !== undefined}
      files={files}
      onDone={finish}
    />
  );
}

export function ImportWizard(props: WizardProps): ReactNode {
  const { openedFrom } = props;
  return (
    <div className="flex h-dvh flex-col bg-panel">
      <header className="flex h-13 shrink-0 items-center gap-3.5 border-b pr-2 pl-4">
        <Logo size={26} />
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
