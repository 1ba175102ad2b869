import { keep, readKept } from '#app/_ui/tab-storage.ts';
import type { DetailItem } from '#lib/fields/item/projections.ts';

/** What the user has typed, by field name. A field that is not here shows the item's own value. */
export type Edits = Partial<Record<string, string[]>>;

/** An unsaved form, kept for the life of the tab so that a reload or the Back button loses nothing. */
export interface KeptForm {
  typed: Edits;
  /** The item that it was typed over, unless it is a new one. */
  seen?: DetailItem;
}

export function keptFormKey(slug: string, id: number | string): string {
  return `form:${slug}:${id}`;
}

export function readKeptForm(key: string): KeptForm | undefined {
  return readKept(key) as KeptForm | undefined;
}

export function keepForm(key: string, form: KeptForm | undefined): void {
  keep(key, form);
}
