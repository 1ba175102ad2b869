import { FileSpreadsheet, Images } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '#app/_ui/button.tsx';
import { useFormats } from '#app/_ui/formats.ts';
import { Notice } from '#app/_ui/notice.tsx';
import { ProgressBar } from '#app/_ui/progress-bar.tsx';
import type { Staged } from '../draft.ts';
import { Warnings } from '../warnings.tsx';
import { DropZone } from './drop-zone.tsx';
import { FilePicker } from './file-picker.tsx';
import type { Uploads } from './use-uploads.ts';

function Invitation({ add }: Pick<Uploads, 'add'>): ReactNode {
  return (
    <Notice
      icon={FileSpreadsheet}
      title="Drop a spreadsheet here, with its pictures"
      text="CSV, Excel, OpenDocument or JSON, or a file of Tellico or OpenNumismat. The pictures may be loose, in a folder or in a ZIP. Nothing is stored until you have seen the items."
    >
      <FilePicker picks="files" tone="primary" onFiles={add}>
        Choose files
      </FilePicker>
      <FilePicker picks="folder" onFiles={add}>
        Choose a folder
      </FilePicker>
    </Notice>
  );
}

function StagedFiles({ table, pictures }: Staged): ReactNode {
  const { counted } = useFormats();
  return (
    <div className="flex min-w-0 flex-1 basis-64 items-center gap-2 [&>svg]:size-4 [&>svg]:shrink-0 [&>svg]:text-soft">
      <FileSpreadsheet />
      <bdi className="mr-3 truncate font-medium">{table?.name ?? 'No spreadsheet yet'}</bdi>
      <Images />
      <span className="shrink-0">
        {pictures === 0 ? 'No pictures' : counted(pictures, 'picture')}
      </span>
    </div>
  );
}

function Contents({ staged, progress, add, cancel, startAgain }: Uploads): ReactNode {
  if (progress) {
    return (
      <div className="flex items-center gap-4">
        <ProgressBar label="Uploading" progress={progress} />
        <Button onClick={cancel}>Cancel</Button>
      </div>
    );
  }
  if (!staged || (!staged.table && staged.pictures === 0)) return <Invitation add={add} />;
  return (
    <div className="flex flex-wrap items-center gap-x-2 gap-y-3">
      <StagedFiles {...staged} />
      <FilePicker picks="files" onFiles={add}>
        Add files
      </FilePicker>
      <FilePicker picks="folder" onFiles={add}>
        Add a folder
      </FilePicker>
      <Button tone="quiet" onClick={startAgain}>
        Start again
      </Button>
    </div>
  );
}

export function FilesPanel({ uploads }: { uploads: Uploads }): ReactNode {
  const { progress, notes, error, add } = uploads;
  return (
    <DropZone onFiles={progress ? undefined : add}>
      <Contents {...uploads} />
      <Warnings warnings={notes.map((message) => ({ message }))} />
      {error && (
        <p role="alert" className="wrap-anywhere text-danger">
          {error.message}
        </p>
      )}
    </DropZone>
  );
}
