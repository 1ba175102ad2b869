import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '#app/_ui/button.tsx';
import { ProgressBar } from '#app/_ui/progress-bar.tsx';
import type { Uploads } from './use-uploads.ts';

export function UploadList({ uploads }: { uploads: Uploads }): ReactNode {
  if (uploads.list.length === 0) return null;
  return (
    <ul aria-label="Uploads" className="max-h-48 shrink-0 overflow-y-auto border-b py-1 pr-2 pl-5">
      {uploads.list.map(({ key, name, progress, error, dismiss }) => (
        <li key={key} className="flex items-center gap-2 py-1">
          {error === undefined ? (
            <ProgressBar label={name} progress={progress} />
          ) : (
            <p role="alert" className="min-w-0 flex-1 wrap-anywhere text-danger">
              {error}
            </p>
          )}
          <IconButton
            icon={X}
            label={`${error === undefined ? 'Cancel' : 'Dismiss'} ${name}`}
            onClick={dismiss}
          />
        </li>
      ))}
    </ul>
  );
}
