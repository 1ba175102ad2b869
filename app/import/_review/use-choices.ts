import { useState } from 'react';
import { useLocalCurrency } from '#app/_collections/use-local-currency.ts';
import { nameFromFile } from '#lib/features/import/wizard/name-from-file.ts';
import { type Choices, keepDraft, readDraft, type Staged } from '../draft.ts';

export type ChangeChoices = (change: Partial<Choices>) => void;

/** The user's choices for this table, which the tab keeps. */
export function useChoices(
  { id, table }: Required<Staged>,
  openedFrom: string | undefined,
): [Choices, ChangeChoices] {
  const localCurrency = useLocalCurrency();
  const [choices, setChoices] = useState((): Choices => {
    const kept = readDraft(id).choices;
    if (kept?.table === table.number) return kept;
    const name = nameFromFile(table.name);
    return {
      options: { localCurrency },
      collection: openedFrom,
      name,
      keepEdits: true,
      trashMissing: false,
    };
  });

  function change(part: Partial<Choices>): void {
    const next = { ...choices, ...part };
    keepDraft(id, { choices: { ...next, table: table.number } });
    setChoices(next);
  }
  return [choices, change];
}
