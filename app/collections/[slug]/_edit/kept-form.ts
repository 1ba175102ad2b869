import type { DetailItem } from '#lib/projections/projections.ts';
import type { Edits } from './form-edits.ts';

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
  try {
    return JSON.parse(sessionStorage.getItem(key) ?? '') as KeptForm;
  } catch {
    return undefined;
  }
}

export function keepForm(key: string, form: KeptForm | undefined): void {
  try {
    if (form === undefined) sessionStorage.removeItem(key);
    else sessionStorage.setItem(key, JSON.stringify(form));
  } catch {
    // Storage is off or full. The form itself still holds what was typed.
  }
}
