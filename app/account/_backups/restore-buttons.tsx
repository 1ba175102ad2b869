import { History, Upload } from 'lucide-react';
import { type ReactNode, useRef } from 'react';
import { upload } from '#app/_requests/upload-file.ts';
import { useLongRoute } from '#app/_requests/use-long-route.ts';
import { Button } from '#app/_ui/button.tsx';
import { FormError } from '#app/_ui/labelled.tsx';
import { ProgressBar } from '#app/_ui/progress-bar.tsx';
import type { BackupStatus } from '#lib/features/backup/browser/backup-status.ts';
import { RestoreDialog } from './restore-dialog.tsx';

export interface ChosenBackup {
  name: string;
  isUpload: boolean;
}

interface RestoreButtonsProps {
  backups: BackupStatus['backups'];
  chosen: ChosenBackup | undefined;
  onChoose: (chosen: ChosenBackup | undefined) => void;
}

export function RestoreButtons({ backups, chosen, onChoose }: RestoreButtonsProps): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  const { work, start, cancel, reset } = useLongRoute(({ name }: { name: string }) =>
    onChoose({ name, isUpload: true }),
  );
  const [newest] = backups;

  function close(): void {
    if (chosen?.isUpload) {
      // If this fails, the server deletes the upload after a day.
      fetch(`/api/backups/${chosen.name}`, { method: 'DELETE' }).catch(() => undefined);
    }
    onChoose(undefined);
    reset();
  }

  if (work.status === 'running' && chosen === undefined) {
    return (
      <div className="flex h-8 items-center gap-4">
        <ProgressBar label="Uploading the backup" progress={work.progress} />
        <Button onClick={cancel}>Cancel</Button>
      </div>
    );
  }
  return (
    <>
      {work.status === 'failed' && <FormError error={work.error} />}
      <input
        ref={picker}
        hidden
        type="file"
        // Cleared, or picking the same file again would fire no change event.
        onClick={({ currentTarget }) => (currentTarget.value = '')}
        onChange={({ target }) => {
          const file = target.files?.[0];
          if (file)
            start(({ onProgress, signal }) => upload('/api/backups', file, onProgress, signal));
        }}
      />
      <div className="flex flex-wrap gap-2">
        <Button
          disabled={newest === undefined}
          onClick={() => onChoose(newest && { name: newest.name, isUpload: false })}
        >
          <History /> From an automatic backup
        </Button>
        <Button onClick={() => picker.current?.click()}>
          <Upload /> From a file
        </Button>
      </div>
      {chosen && (
        <RestoreDialog
          name={chosen.name}
          choices={chosen.isUpload ? [] : backups}
          onChoose={(name) => onChoose({ ...chosen, name })}
          onClose={close}
        />
      )}
    </>
  );
}
