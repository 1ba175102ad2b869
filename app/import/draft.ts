import { parseAsString, parseAsStringLiteral } from 'nuqs';
import { keep, readKept } from '#app/_ui/tab-storage.ts';
import type { ImportOptions } from '#lib/features/import/import-options.ts';
import { importAddress } from './_run/follow-import.ts';

/** Where the wizard is, so that Back and a reload return there. Both ids are those of an import. */
export const WIZARD_PARAMETERS = {
  draft: parseAsString,
  step: parseAsStringLiteral(['items']),
  run: parseAsString,
};

export interface Staged {
  id: string;
  /** `number` changes when the table is replaced, even by a file of the same name. */
  table?: { name: string; number: number };
  pictures: number;
}

export interface Choices {
  options: ImportOptions;
  /** Absent for a new collection, which `name` then names. */
  collection?: string;
  name: string;
  /** Until these two are chosen, they are as the preview proposes. */
  key?: string[];
  pairInOrder?: boolean;
  keepEdits: boolean;
  trashMissing: boolean;
}

/** An import that has not been stored yet. The server has its files. */
interface Draft {
  staged?: Staged;
  /** With the number of the table that they were made for. */
  choices?: Choices & { table: number };
}

const keyOf = (id: string): string => `import:${id}`;

export function readDraft(id: string): Draft {
  return readKept(keyOf(id)) ?? {};
}

export function keepDraft(id: string, part: Draft): void {
  keep(keyOf(id), { ...readDraft(id), ...part });
}

export function forgetDraft(id: string): void {
  keep(keyOf(id), undefined);
}

/** The server refuses this while the import runs, and deletes leftover files later. */
export function discardDraft(id: string): void {
  forgetDraft(id);
  void fetch(importAddress(id), { method: 'DELETE', keepalive: true }).catch(() => undefined);
}
