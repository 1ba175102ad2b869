import { oneLine } from '#lib/basics/text/one-line.ts';
import { tidyTerm } from '#lib/basics/text/term-spelling.ts';
import type { ItemDraft } from './item-draft.ts';

const trimmed = (text: string): string => text.trim();

/** How each text is tidied on its way in, be it typed, sent or imported. */
export const TIDY = {
  name: oneLine,
  summary: oneLine,
  reference: oneLine,
  dateText: oneLine,
  country: tidyTerm,
  description: trimmed,
  custom: trimmed,
};

/** A plain year needs no text beside it. */
export function isPlainYear({
  dateText,
  year,
}: Partial<Pick<ItemDraft, 'dateText' | 'year'>>): boolean {
  return dateText === String(year);
}

export function withTidyLines(draft: ItemDraft): ItemDraft {
  const tidy = { ...draft, name: TIDY.name(draft.name) };
  for (const field of ['summary', 'reference', 'dateText', 'country'] as const) {
    tidy[field] = TIDY[field](draft[field] ?? '') || null;
  }
  return tidy;
}

/** The draft as an edit would store it. */
export function tidyDraft(given: ItemDraft): ItemDraft {
  const draft = withTidyLines(given);
  const custom = Object.entries(draft.custom).map(
    ([key, value]) => [key, typeof value === 'string' ? TIDY.custom(value) : value] as const,
  );
  return {
    ...draft,
    dateText: isPlainYear(draft) ? null : draft.dateText,
    description: TIDY.description(draft.description ?? '') || null,
    custom: Object.fromEntries(custom),
  };
}
