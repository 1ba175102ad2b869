import { useMutation } from '@tanstack/react-query';
import { Download } from 'lucide-react';
import { type ReactNode, useRef } from 'react';
import { callRoute } from '#app/_requests/call-route.ts';
import { Button } from '#app/_ui/button.tsx';
import { useFormats } from '#app/_ui/formats.ts';
import { FormError } from '#app/_ui/labelled.tsx';
import { Modal } from '#app/_ui/modal.tsx';

/** Checks for missing images first, because a page cannot see a download's headers. */
export function DownloadBackup(): ReactNode {
  const formats = useFormats();
  const link = useRef<HTMLAnchorElement>(null);
  const survey = useMutation({
    mutationFn: () => callRoute<{ count: number }>('/api/backups/missing-images', {}),
    onSuccess({ count }) {
      if (count === 0) link.current?.click();
    },
  });
  const missing = survey.data?.count ?? 0;

  return (
    <>
      <FormError error={survey.error} />
      <a ref={link} hidden href="/api/v1/backup" download />
      <Button onClick={() => !survey.isPending && survey.mutate()}>
        <Download /> {survey.isPending ? 'Checking the pictures…' : 'Download a backup'}
      </Button>
      {missing > 0 && (
        <Modal
          title={`The backup will lack ${formats.counted(missing, 'picture')}`}
          text="A picture whose file is lost or damaged cannot be saved. All the rest is, so keep your older backups too. The command “vitrine check” names the items."
          confirm="Download the rest"
          onConfirm={() => {
            link.current?.click();
            survey.reset();
          }}
          onClose={survey.reset}
        />
      )}
    </>
  );
}
