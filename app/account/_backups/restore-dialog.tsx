import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { callLongRoute, callRoute } from '#app/_requests/call-route.ts';
import { useLongRoute } from '#app/_requests/use-long-route.ts';
import { useFormats } from '#app/_ui/formats.ts';
import { SelectField } from '#app/_ui/labelled.tsx';
import { Modal } from '#app/_ui/modal.tsx';
import { QueryFallback } from '#app/_ui/page-parts.tsx';
import { ProgressBar } from '#app/_ui/progress-bar.tsx';
import type { BackupStatus } from '#lib/features/backup/browser/backup-status.ts';
import type { RestorePreview } from '#lib/features/backup/browser/preview-restore.ts';
import type { RestoreOutcome } from '#lib/features/backup/browser/restore-named-backup.ts';
import { RESTORE_STEPS, type RestoreProgress } from '#lib/features/backup/restore-progress.ts';
import { RestoreComparison } from './restore-comparison.tsx';
import { RestoredDialog } from './restored-dialog.tsx';

interface RestoreDialogProps {
  name: string;
  /** Empty for an uploaded archive. */
  choices: BackupStatus['backups'];
  onChoose: (name: string) => void;
  onClose: () => void;
}

function StepBar({ progress }: { progress: RestoreProgress | undefined }): ReactNode {
  const steps = Object.keys(RESTORE_STEPS);
  const step = progress?.step ?? 'verify';
  const label = `${RESTORE_STEPS[step]} (${steps.indexOf(step) + 1} of ${steps.length})`;
  return (
    <div>
      <ProgressBar label={label} progress={progress} />
      <p className="mt-2 text-xs text-soft">Keep this page open: leaving it cancels the restore.</p>
    </div>
  );
}

export function RestoreDialog({ name, choices, onChoose, onClose }: RestoreDialogProps): ReactNode {
  const formats = useFormats();
  const [outcome, setOutcome] = useState<RestoreOutcome>();
  const { work, start, reset } = useLongRoute<RestoreOutcome>(setOutcome);
  const isRunning = work.status === 'running' && outcome === undefined;
  const preview = useQuery({
    queryKey: ['backups', name],
    queryFn: ({ signal }) => callRoute<RestorePreview>(`/api/backups/${name}`, { signal }),
    enabled: !isRunning && !outcome?.isRestored,
    // Not cached: the preview must describe the current data.
    gcTime: 0,
  });

  if (outcome?.isRestored) return <RestoredDialog outcome={outcome} />;
  const missing = outcome?.missingImages ?? 0;

  function restore(): void {
    const body = JSON.stringify({ allowMissingImages: missing > 0 });
    setOutcome(undefined);
    start(({ onProgress, signal }) =>
      callLongRoute(`/api/backups/${name}/restore`, { method: 'POST', body, signal }, onProgress),
    );
  }

  return (
    <Modal
      title="Replace everything with this backup?"
      text="Every collection, the trash, the history and the accounts go back to what the backup holds, and everyone is signed out. What is here now is first saved as an automatic backup."
      confirm={missing > 0 ? 'Restore without them' : 'Replace everything'}
      isDangerous
      isReady={preview.isSuccess}
      isBusy={isRunning}
      error={work.status === 'failed' ? work.error : null}
      onConfirm={restore}
      onClose={onClose}
    >
      {choices.length > 0 && !isRunning && (
        <SelectField
          label="Backup"
          value={name}
          options={choices.map((each) => [
            each.name,
            `${formats.moment(each.madeAt)} · ${each.label}`,
          ])}
          onChange={(other) => {
            reset();
            setOutcome(undefined);
            onChoose(other);
          }}
        />
      )}
      {preview.isSuccess ? (
        <RestoreComparison preview={preview.data} />
      ) : (
        <QueryFallback query={preview} />
      )}
      {missing > 0 && (
        <p role="alert" className="text-danger">
          Nothing was changed. This backup needs {formats.counted(missing, 'picture')} that Vitrine
          cannot find.
        </p>
      )}
      {isRunning && <StepBar progress={work.progress as RestoreProgress | undefined} />}
    </Modal>
  );
}
