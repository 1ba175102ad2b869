import { Dialog } from '@base-ui/react/dialog';
import type { ReactNode } from 'react';
import { Button } from '#app/_ui/button.tsx';
import { useFormats } from '#app/_ui/formats.ts';
import { ModalFrame } from '#app/_ui/modal.tsx';
import type { RestoreOutcome } from '#lib/features/backup/browser/restore-named-backup.ts';

/** A full page load, because all cached data is out of date after a restore. */
function startAgain(): void {
  window.location.replace('/');
}

export function RestoredDialog({
  outcome: { hadRecords, lostImages, missingImages },
}: {
  outcome: Extract<RestoreOutcome, { isRestored: true }>;
}): ReactNode {
  const formats = useFormats();
  const pictures = (count: number): string => formats.counted(count, 'picture');
  return (
    <ModalFrame onClose={startAgain}>
      <div className="space-y-2">
        <Dialog.Title className="text-base font-semibold">The backup is restored</Dialog.Title>
        {hadRecords && (
          <p className="text-soft">
            To go back, restore the newest automatic backup that is marked “Before a restore”.
          </p>
        )}
        {lostImages > 0 && (
          <p className="text-soft">
            It was incomplete: it was made without {pictures(lostImages)}.
          </p>
        )}
        {missingImages > 0 && (
          <p className="text-danger">
            There is no file for {pictures(missingImages)}. The command “vitrine check” names the
            items.
          </p>
        )}
      </div>
      <div className="mt-5 flex justify-end">
        <Button tone="primary" onClick={startAgain}>
          Continue
        </Button>
      </div>
    </ModalFrame>
  );
}
