import type { FieldChange } from './describe-state.ts';

const LONGEST = 120;
/** How many shared characters are shown before the first difference. */
const LEAD = 30;

/** Long values are cut down to the place where they begin to differ. */
export function excerpted({ field, before, after }: FieldChange): FieldChange {
  const [was, isNow] = [Array.from(before ?? ''), Array.from(after ?? '')];
  if (Math.max(was.length, isNow.length) <= LONGEST) return { field, before, after };
  const differsAt = was.findIndex((character, place) => character !== isNow[place]);
  const start = Math.max(0, (differsAt < 0 ? was.length : differsAt) - LEAD);
  const cut = (characters: string[]): string =>
    (start > 0 ? '…' : '') +
    characters.slice(start, start + LONGEST).join('') +
    (characters.length > start + LONGEST ? '…' : '');
  return { field, before: before && cut(was), after: after && cut(isNow) };
}
