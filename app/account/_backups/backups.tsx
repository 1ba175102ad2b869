'use client';

import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { callRoute } from '#app/_requests/call-route.ts';
import { QueryFallback, PageSection } from '#app/_ui/page-parts.tsx';
import type { BackupStatus } from '#lib/features/backup/browser/backup-status.ts';
import { BackupPlaces } from './backup-places.tsx';
import { DownloadBackup } from './download-backup.tsx';
import { type ChosenBackup, RestoreButtons } from './restore-buttons.tsx';

export function Backups(): ReactNode {
  const [chosen, setChosen] = useState<ChosenBackup>();
  const status = useQuery({
    queryKey: ['backups'],
    queryFn: ({ signal }) => callRoute<BackupStatus>('/api/backups', { signal }),
    refetchInterval: 30_000,
    // A restore ends the session. A refetch would then open the sign-in dialog over the result.
    enabled: chosen === undefined,
  });

  return (
    <>
      <PageSection
        title="Backup"
        text="Vitrine backs up every day. A download is one archive with every collection, its history and pictures, and the accounts."
      >
        {status.isSuccess ? (
          <BackupPlaces status={status.data} />
        ) : (
          <QueryFallback query={status} />
        )}
        <DownloadBackup />
      </PageSection>
      <PageSection title="Restore" text="Replaces everything in this Vitrine with a backup.">
        <RestoreButtons backups={status.data?.backups ?? []} chosen={chosen} onChoose={setChosen} />
      </PageSection>
    </>
  );
}
