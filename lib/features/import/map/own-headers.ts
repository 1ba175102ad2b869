import type { Column } from '../values/profile-table.ts';
import { isCustomField, isStandardField } from './import-field.ts';

/** What Vitrine writes about an item but works out for itself, and so never reads back. */
const DERIVED = new Set([
  ...['id', 'version', 'createdAt', 'updatedAt', 'deletedAt', 'collection'],
  ...['smallImage', 'image', 'label', 'value', 'decade', 'century', 'countryCode'],
]);

/** Headers that no other program is likely to write. */
const TELLTALE = /^(?:dateText|yearEnd|smallImage|custom)(?:\.|$)/;

export function isOwnHeader(header: string): boolean {
  return isStandardField(header) || isCustomField(header);
}

/** Whether the headers are those of an export, told before any row has been read. */
export function areExportHeaders(headers: string[]): boolean {
  const isKnown = (header: string): boolean =>
    header === '' || isOwnHeader(header) || hasDerivedName(header);
  return headers.every(isKnown) && headers.includes('dateText');
}

/** JSON gives nested keys, such as `smallImage.url`. */
function hasDerivedName(header: string): boolean {
  return DERIVED.has(header.split('.')[0] ?? '');
}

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
