import { hasDerivedName, isOwnHeader } from '../own-headers.ts';
import type { Column } from '../values/profile-table.ts';

/** Headers that no other program is likely to write. */
const TELLTALE = /^(?:dateText|yearEnd|smallImage|custom)(?:\.|$)/;

export interface OwnLayout {
  /** Every header is Vitrine's own, so the cells mean exactly what they say. */
  isOwn: boolean;
  isExport: boolean;
  derived: Column[];
}

function isDerived({ header, profile }: Column): boolean {
  // Vitrine's `image` is an address on its server. Anyone else's names a file to attach.
  if (header === 'image') return profile.samples.every((text) => text.includes('/images/'));
  return hasDerivedName(header);
}

export function ownLayout(columns: Column[]): OwnLayout {
  const others = columns.filter(({ header }) => !isOwnHeader(header) && header !== 'custom');

  const derived = others.filter(isDerived);
  const isExport =
    derived.length === others.length && columns.some(({ header }) => TELLTALE.test(header));
  return { isOwn: isExport || others.length === 0, isExport, derived: isExport ? derived : [] };
}
