import { Toast } from '@base-ui/react/toast';
import { clsx } from 'clsx';
import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, IconButton } from './button.tsx';
import { useShortcuts } from './use-shortcuts.ts';

export interface ToastData {
  undo?: () => void;
}

/** Keeps `--toast-space` at the toasts' height. The pages leave that much room below them. */
function reserveSpace(viewport: HTMLElement | null): (() => void) | undefined {
  if (viewport === null) return undefined;
  const { style } = document.documentElement;
  const observer = new ResizeObserver(() =>
    style.setProperty('--toast-space', `${viewport.offsetHeight}px`),
  );
  observer.observe(viewport);
  return () => observer.disconnect();
}

export function Toasts(): ReactNode {
  const { toasts } = Toast.useToastManager<ToastData>();
  const undoable = toasts.find(
    ({ data, transitionStatus }) => data?.undo && transitionStatus !== 'ending',
  );
  useShortcuts({ 'Ctrl+z': undoable?.data?.undo });
  return (
    <Toast.Portal>
      <Toast.Viewport
        ref={reserveSpace}
        data-toasts
        className="fixed bottom-0 left-0 z-60 flex w-full flex-col-reverse gap-1.5 px-2 has-[.popup]:py-2 lg:w-66"
      >
        {toasts.map((toast) => (
          <Toast.Root
            key={toast.id}
            toast={toast}
            className={clsx(
              'popup flex items-center justify-end gap-1 py-1.5 pr-1.5 pl-3.5 transition-opacity data-ending-style:opacity-0 data-limited:hidden data-starting-style:opacity-0 lg:flex-wrap',
              // A second one would move a phone's buttons again.
              toast.type !== 'failure' && 'max-md:not-first:hidden',
            )}
          >
            <Toast.Title
              className={clsx(
                'min-w-0 flex-auto py-1 wrap-anywhere',
                toast.type === 'failure' && 'text-danger',
              )}
            />
            <div className="flex shrink-0 gap-1">
              <Toast.Action render={<Button />} />
              <Toast.Close render={<IconButton icon={X} label="Dismiss" />} />
            </div>
          </Toast.Root>
        ))}
      </Toast.Viewport>
    </Toast.Portal>
  );
}
