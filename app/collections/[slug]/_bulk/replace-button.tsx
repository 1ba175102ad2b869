import { Replace } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button } from '#app/_ui/button.tsx';
import type { BulkDialogProps } from './bulk-modal.tsx';
import { ReplaceDialog } from './replace-dialog.tsx';

/** A phone's toolbar has no room for it. There, the bar of ticked items offers the same. */
export function ReplaceButton(props: Omit<BulkDialogProps, 'onClose'>): ReactNode {
  const [isOpen, setIsOpen] = useState(false);
  return (
    <>
      <Button
        tone="quiet"
        aria-label="Find and replace"
        title="Find and replace"
        className="max-sm:hidden"
        onClick={() => setIsOpen(true)}
      >
        <Replace />
        <span className="@max-4xl/rows:hidden">Replace</span>
      </Button>
      {isOpen && <ReplaceDialog {...props} onClose={() => setIsOpen(false)} />}
    </>
  );
}
