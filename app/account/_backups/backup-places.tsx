import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { Moment } from '#app/_ui/moment.tsx';
import { BACKUP_SETTINGS } from '#lib/basics/settings/setting-names.ts';
import type { BackupStatus, PlaceStatus } from '#lib/features/backup/browser/backup-status.ts';

function Row({
  title,
  state,
  children,
}: {
  title: string;
  state: ReactNode;
  children: ReactNode;
}): ReactNode {
  return (
    <li aria-label={title} className="px-3.5 py-2.5 wrap-anywhere">
      <div className="flex flex-wrap justify-between gap-x-3">
        <span className="font-medium">{title}</span>
        <span className="text-soft">{state}</span>
      </div>
      {children}
    </li>
  );
}

function Place({ title, place }: { title: string; place: PlaceStatus }): ReactNode {
  const { address, newest, warnings } = place;
  const unknown = warnings.length === 0 && 'None yet';
  return (
    <Row title={title} state={newest === null ? unknown : <Moment instant={newest} />}>
      <p className="text-xs text-soft">{address}</p>
      {warnings.map((warning) => (
        <p key={warning} role="alert" className="mt-1.5 flex gap-1.5 text-danger">
          <TriangleAlert className="mt-0.5 size-4 shrink-0" /> {warning}
        </p>
      ))}
    </Row>
  );
}

/** The prefix is optional, and is left out. */
const BUCKET_VARIABLES = Object.values(BACKUP_SETTINGS.bucket).filter(
  (name) => name !== BACKUP_SETTINGS.bucket.prefix,
);

function SecondPlaceOffer(): ReactNode {
  return (
    <Row title="Copy in a second place" state="Not set up">
      <p className="text-xs text-soft">
        Without one, a dead disk takes the backups and the pictures with it.
      </p>
      <details className="mt-1 text-xs">
        <summary className="w-fit cursor-pointer rounded-sm leading-6 font-medium text-accent">
          How to set one up
        </summary>
        <div className="space-y-1.5 text-soft">
          <p>Start Vitrine with this environment variable set to a folder on another disk:</p>
          <code className="block text-ink">{BACKUP_SETTINGS.folder}=/path/to/folder</code>
          <p>Or, for an S3-compatible bucket, with these:</p>
          <code className="block text-ink">
            {BUCKET_VARIABLES.map((name) => (
              <span key={name} className="block">
                {name}
              </span>
            ))}
          </code>
          <p>Every automatic backup is then copied there, and each picture once.</p>
        </div>
      </details>
    </Row>
  );
}

export function BackupPlaces({ status: { first, second } }: { status: BackupStatus }): ReactNode {
  return (
    <ul className="divide-y rounded-lg border">
      <Place title="Last automatic backup" place={first} />
      {second ? <Place title="Copy in a second place" place={second} /> : <SecondPlaceOffer />}
    </ul>
  );
}
