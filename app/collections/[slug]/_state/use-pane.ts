import { useState } from 'react';
import { useCollection } from './collection.tsx';
import { keepForm, keptFormKey } from './kept-form.ts';
import { type PaneMode, useOpenItem } from './use-open-item.ts';

export interface Pane {
  id: string | null;
  mode: PaneMode;
  isDirty: boolean;
  /** The address has moved on, and the pane waits to be told that it may drop the form. */
  isLeaving: boolean;
  setDirty: (isDirty: boolean) => void;
  /** Under which an unsaved form is kept. */
  formKey: string;
  dropForm: () => void;
  setMode: (mode: PaneMode) => void;
  /** Puts the address back on the form. */
  stay: () => void;
  showSaved: (id: number) => void;
  close: () => void;
}

/** What the pane shows. It follows the address, even Back, unless that would lose what was typed. */
export function usePane(): Pane {
  const { openId, mode, open, close } = useOpenItem();
  const [shown, setShown] = useState({ id: openId, mode });
  const [isDirty, setDirty] = useState(false);
  const hasMoved = shown.id !== openId || shown.mode !== mode;
  if (hasMoved && !isDirty) setShown({ id: openId, mode });

  const subject = `${shown.mode === 'copy' ? 'copy-of-' : ''}${shown.id ?? ''}`;
  const formKey = keptFormKey(useCollection().slug, subject);
  function dropForm(): void {
    keepForm(formKey, undefined);
    setDirty(false);
  }

  return {
    ...shown,
    formKey,
    dropForm,
    isDirty,
    isLeaving: hasMoved && isDirty,
    setDirty,
    setMode: (wanted) => open(shown.id, wanted === null ? 'replace' : 'push', wanted),
    stay: () => open(shown.id, 'push', shown.mode),
    showSaved(id) {
      dropForm();
      open(id, 'replace');
    },
    close,
  };
}
