import { Toast } from '@base-ui/react/toast';
import { clsx } from 'clsx';
import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, IconButton } from './button.tsx';

export function Toasts(): ReactNode {
  const { toasts } = Toast.useToastManager();
  return (
    <Toast.Portal>
      <Toast.Viewport className="fixed bottom-4 left-4 z-60 flex w-96 max-w-[calc(100vw-2rem)] flex-col-reverse gap-2 max-md:bottom-16">
        {toasts.map((toast) => (
          <Toast.Root
            key={toast.id}
            toast={toast}
            className="popup flex items-center gap-1 py-1.5 pr-1.5 pl-3.5 transition-opacity data-ending-style:opacity-0 data-limited:hidden data-starting-style:opacity-0"
          >
            <Toast.Title
              className={clsx(
                'min-w-0 flex-1 py-1 wrap-anywhere',
                toast.type === 'failure' && 'text-danger',
              )}
            />
            <Toast.Action render={<Button />} />
            <Toast.Close render={<IconButton icon={X} label="Dismiss" />} />
          </Toast.Root>
        ))}
      </Toast.Viewport>
    </Toast.Portal>
  );
}
