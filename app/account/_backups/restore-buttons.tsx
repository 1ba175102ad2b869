import { History, Upload } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { upload } from '#app/_requests/upload-file.ts';
import { useLongRoute } from '#app/_requests/use-long-route.ts';
import { Button } from '#app/_ui/button.tsx';
import { FormError } from '#app/_ui/labelled.tsx';
import { ProgressBar } from '#app/_ui/progress-bar.tsx';
import type { BackupStatus } from '#lib/backup/browser/backup-status.ts';
import { RestoreDialog } from './restore-dialog.tsx';

export function RestoreButtons({ backups }: Pick<BackupStatus, 'backups'>): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  const [chosen, setChosen] = useState<{ name: string; isUpload: boolean }>();
  const { work, start, cancel, reset } = useLongRoute(({ name }: { name: string }) => {
    reset();
    setChosen({ name, isUpload: true });
  });
  const [newest] = backups;

  function close(): void {
    if (chosen?.isUpload) {
      // Should this fail, the upload goes after a day.
      fetch(`/api/backups/${chosen.name}`, { method: 'DELETE' }).catch(() => undefined);
    }
    setChosen(undefined);
  }

  if (work.status === 'running') {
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
        // Otherwise the same file, picked again, would count as no change.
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
          onClick={() => setChosen(newest && { name: newest.name, isUpload: false })}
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
          onChoose={(name) => setChosen({ ...chosen, name })}
          onClose={close}
        />
      )}
    </>
  );
}
