import { fromEvent, type FileWithPath } from 'file-selector';
import { type ComponentProps, type ReactNode, type SyntheticEvent, useRef } from 'react';
import { Button } from '#app/_ui/button.tsx';
import type { DroppedFile } from '#lib/features/import/wizard/sort-files.ts';

/** The files that were picked or dropped, with all that any folder among them holds. */
export async function filesOf(event: SyntheticEvent): Promise<DroppedFile[]> {
  const files = (await fromEvent(event)) as FileWithPath[];
  return files.map((file) => ({ name: file.relativePath.replace(/^\.?\//, ''), content: file }));
}

type FilePickerProps = ComponentProps<typeof Button> & {
  picks: 'files' | 'folder';
  onFiles: (files: DroppedFile[]) => void;
};

export function FilePicker({ picks, onFiles, ...button }: FilePickerProps): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button {...button} onClick={() => input.current?.click()} />
      <input
        ref={input}
        type="file"
        multiple
        hidden
        {...(picks === 'folder' && { webkitdirectory: '' })}
        // Cleared, or picking the same file again after fixing it would fire no change event.
        onClick={({ currentTarget }) => (currentTarget.value = '')}
        onChange={(event) => void filesOf(event).then(onFiles)}
      />
    </>
  );
}
