import { type DragEvent, type ReactNode, useEffect, useState } from 'react';

/** Takes files that are dropped on it, or pasted anywhere on the page. */
export function PictureDrop({
  onFiles,
  children,
}: {
  onFiles?: (files: File[]) => void;
  children: ReactNode;
}): ReactNode {
  const [isOver, setIsOver] = useState(false);

  useEffect(() => {
    function paste({ clipboardData, target }: ClipboardEvent): void {
      // Text that is copied from a spreadsheet or a document comes with a picture of itself.
      const isInBox = target instanceof Element && target.matches('input, textarea');
      if (isInBox && clipboardData?.types.includes('text/plain')) return;
      onFiles?.(Array.from(clipboardData?.files ?? []));
    }
    window.addEventListener('paste', paste);
    return () => window.removeEventListener('paste', paste);
  }, [onFiles]);

  function accept(event: DragEvent): void {
    if (onFiles === undefined || !event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    setIsOver(event.type === 'dragover');
    if (event.type === 'drop') onFiles(Array.from(event.dataTransfer.files));
  }
  return (
    <div className="relative flex h-full flex-col" onDragOver={accept} onDrop={accept}>
      {children}
      {isOver && (
        <p
          onDragLeave={() => setIsOver(false)}
          className="absolute inset-2 grid place-items-center rounded-lg border-2 border-dashed border-accent bg-tint/90 text-base font-medium text-accent"
        >
          Drop pictures to add them
        </p>
      )}
    </div>
  );
}
