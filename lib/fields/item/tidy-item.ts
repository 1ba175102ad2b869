import { mapValues } from '#lib/basics/records.ts';
import { type Tidying, TIDYINGS } from '#lib/fields/types/tidyings.ts';
import type { ItemDraft } from './item-draft.ts';
import { STORED_FIELDS, STORED_NAMES, type StoredName } from './item-fields.ts';

/** The built-in fields whose text is tidied in one of these ways. */
export function tidiedBy(...ways: Tidying[]): [StoredName, Tidying][] {
  return STORED_NAMES.flatMap((name) =>
    ways
      .filter((way) => way === STORED_FIELDS[name].type.tidy)
      .map((way): [StoredName, Tidying] => [name, way]),
  );
}

const LINES = tidiedBy('oneLine', 'term');
const TEXTS = tidiedBy('oneLine', 'term', 'trim');

/** A plain year needs no text beside it. */
export function isPlainYear({
  dateText,
  year,
}: Partial<Pick<ItemDraft, 'dateText' | 'year'>>): boolean {
  return dateText === String(year);
}

function withTidy(fields: [StoredName, Tidying][], draft: ItemDraft): ItemDraft {
  const tidy: Record<keyof ItemDraft, unknown> = { ...draft };
  for (const [name, way] of fields) {
    const value = draft[name];
    if (typeof value === 'string') tidy[name] = TIDYINGS[way](value) || STORED_FIELDS[name].initial;
  }
  return tidy as ItemDraft;
}

export function withTidyLines(draft: ItemDraft): ItemDraft {
  return withTidy(LINES, draft);
}

/** The draft as an edit would store it. */
export function tidyDraft(given: ItemDraft): ItemDraft {
  const draft = withTidy(TEXTS, given);
  return {
    ...draft,
    dateText: isPlainYear(draft) ? null : draft.dateText,
    custom: mapValues(draft.custom, (value) =>
      typeof value === 'string' ? TIDYINGS.trim(value) : value,
    ),
  };
}
