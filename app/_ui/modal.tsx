import { Dialog } from '@base-ui/react/dialog';
import type { ReactNode } from 'react';
import { Button } from './button.tsx';
import { FormError } from './labelled.tsx';

interface ModalProps {
  title: string;
  text?: string;
  /** The label of the main button. */
  confirm: string;
  cancel?: string;
  isDangerous?: boolean;
  isReady?: boolean;
  isBusy?: boolean;
  error?: Error | null;
  onConfirm: () => void;
  onClose: () => void;
  children?: ReactNode;
}

/** A box over the page. It is open for as long as it is rendered. */
export function ModalFrame({
  onClose,
  children,
}: Pick<ModalProps, 'onClose' | 'children'>): ReactNode {
  return (
    <Dialog.Root open disablePointerDismissal onOpenChange={() => onClose()}>
      <Dialog.Portal>
        {/* Without `forceRender`, a dialog opened from the drawer would get no backdrop. */}
        <Dialog.Backdrop forceRender className="fixed inset-0 z-40 bg-scrim" />
        <Dialog.Popup className="popup fixed inset-x-4 top-[12dvh] z-40 mx-auto max-h-[min(80dvh,88dvh-var(--toast-space))] max-w-md overflow-y-auto p-5">
          {children}
        </Dialog.Popup>
      </Dialog.Portal>
    </Dialog.Root>
  );
}

/** A small form or a question. */
export function Modal(props: ModalProps): ReactNode {
  const { title, text, confirm, cancel = 'Cancel', isReady = true, isBusy = false, error } = props;
  return (
    <ModalFrame
      onClose={() => {
        if (!isBusy) props.onClose();
      }}
    >
      <form
        noValidate
        className="space-y-4"
        onSubmit={(event) => {
          event.preventDefault();
          // React would bubble the event through the portal to any form that contains the dialog.
          event.stopPropagation();
          if (isReady && !isBusy) props.onConfirm();
        }}
      >
        <div className="wrap-anywhere">
          <Dialog.Title className="text-base font-semibold">{title}</Dialog.Title>
          {text && <Dialog.Description className="mt-1 text-soft">{text}</Dialog.Description>}
        </div>
        {props.children}
        <FormError error={error} />
        <div className="flex flex-wrap justify-end gap-2 pt-1">
          <Dialog.Close disabled={isBusy} render={<Button />}>
            {cancel}
          </Dialog.Close>
          <Button
            type="submit"
            tone={props.isDangerous ? 'danger' : 'primary'}
            disabled={!isReady || isBusy}
          >
            {isBusy ? 'Working…' : confirm}
          </Button>
        </div>
      </form>
    </ModalFrame>
  );
}
