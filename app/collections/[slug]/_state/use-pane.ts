import { useState } from 'react';
import { useCollection } from './collection.tsx';
import { keepForm, keptFormKey } from './kept-form.ts';
import { type PaneMode, useOpenItem } from './use-open-item.ts';

export interface Pane {
  id: string | null;
  mode: PaneMode;
  isDirty: boolean;
  /** The URL has changed, and the pane is asking whether to discard the unsaved form. */
  isLeaving: boolean;
  setDirty: (isDirty: boolean) => void;
  /** The key under which the unsaved form is stored. */
  formKey: string;
  dropForm: () => void;
  setMode: (mode: PaneMode) => void;
  /** Navigates back to the form's URL. */
  stay: () => void;
  showSaved: (id: number, mode?: PaneMode) => void;
  close: () => void;
}

/** The pane's state. It follows the URL, including Back, unless that would lose unsaved input. */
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
    showSaved(id, wanted) {
      dropForm();
      open(id, 'replace', wanted);
    },
    close,
  };
}
