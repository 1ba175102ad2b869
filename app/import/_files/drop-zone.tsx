import { clsx } from 'clsx';
import { type DragEvent, type ReactNode, useEffect, useState } from 'react';
import type { DroppedFile } from '#lib/features/import/wizard/sort-files.ts';
import { filesOf } from './file-picker.tsx';

interface DropZoneProps {
  /** Undefined while the zone accepts no files. */
  onFiles: ((files: DroppedFile[]) => void) | undefined;
  children: ReactNode;
}

/** Ignores drops outside the zone, where the browser would open the file and leave the wizard. */
function useIgnoreOutsideDrops(): void {
  useEffect(() => {
    const left = new AbortController();
    for (const type of ['dragover', 'drop']) {
      window.addEventListener(type, (event) => event.preventDefault(), { signal: left.signal });
    }
    return () => left.abort();
  }, []);
}

export function DropZone({ onFiles, children }: DropZoneProps): ReactNode {
  const [isOver, setIsOver] = useState(false);
  useIgnoreOutsideDrops();

  function drop(event: DragEvent): void {
    setIsOver(false);
    void filesOf(event).then(onFiles);
  }
  return (
    <section
      aria-label="Files to import"
      onDragOver={() => setIsOver(onFiles !== undefined)}
      onDragLeave={() => setIsOver(false)}
      onDrop={drop}
      className={clsx(
        'flex flex-col gap-3 rounded-xl border border-dashed p-4',
        isOver ? 'border-accent bg-tint' : 'border-edge bg-page',
      )}
    >
      {children}
    </section>
  );
}
