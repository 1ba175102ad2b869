import { Replace } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { IconButton } from '#app/_ui/button.tsx';
import type { BulkDialogProps } from './bulk-modal.tsx';
import { ReplaceDialog } from './replace-dialog.tsx';

/** A phone's toolbar has no room for it. There, the bar of ticked items offers the same. */
export function ReplaceButton(props: Omit<BulkDialogProps, 'onClose'>): ReactNode {
  const [isOpen, setIsOpen] = useState(false);
  return (
    <>
      <IconButton
        icon={Replace}
        label="Find and replace"
        className="max-sm:hidden"
        onClick={() => setIsOpen(true)}
      />
      {isOpen && <ReplaceDialog {...props} onClose={() => setIsOpen(false)} />}
    </>
  );
}
