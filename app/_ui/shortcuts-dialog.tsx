import { Dialog } from '@base-ui/react/dialog';
import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from './button.tsx';
import { ModalFrame } from './modal.tsx';
import { Only } from './role.tsx';
import { type Shortcut, SHORTCUTS } from './shortcuts.ts';

export function ShortcutsDialog({ onClose }: { onClose: () => void }): ReactNode {
  return (
    <ModalFrame onClose={onClose}>
      <div className="-mt-1 -mr-2 mb-2 flex items-center justify-between">
        <Dialog.Title className="text-base font-semibold">Keyboard shortcuts</Dialog.Title>
        <Dialog.Close render={<IconButton icon={X} label="Close" />} />
      </div>
      <dl>
        {Object.values<Shortcut>(SHORTCUTS).map(({ cap, does, role = 'viewer' }) => (
          <Only key={cap} role={role}>
            <div className="flex items-baseline gap-3 py-1">
              <dt className="w-20 shrink-0">
                <kbd className="inline-block min-w-6 rounded border border-edge bg-panel px-1.5 text-center font-sans text-xs leading-5.5">
                  {cap}
                </kbd>
              </dt>
              <dd>{does}</dd>
            </div>
          </Only>
        ))}
      </dl>
    </ModalFrame>
  );
}
