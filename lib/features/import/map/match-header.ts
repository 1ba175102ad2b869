import { type CurrencySign, readCurrency } from '#lib/basics/money/read-currency.ts';
import { fieldLabel } from '#lib/fields/item/find-field.ts';
import { isCustomField, STANDARD_FIELDS, type StandardField } from '../import-field.ts';
import type { ImportOptions } from '../import-options.ts';
import { FILLER_WORDS, HEADER_SYNONYMS, type Synonyms } from './header-synonyms.ts';

export interface HeaderMatch {
  field: StandardField;
  /** Lower is better. */
  tier: number;
  /** False if the header matches only once its extras, such as `(EUR)`, are left out. */
  isWhole: boolean;
  isDoubtful: boolean;
}

const LONGEST_HEADER = 80;

/** Letters that Unicode does not take apart into a plain letter and an accent. */
const PLAIN_LETTERS: Record<string, string> = { ß: 'ss', ł: 'l', œ: 'oe', æ: 'ae', ø: 'o' };
const UMLAUTS: Record<string, string> = { ä: 'ae', ö: 'oe', ü: 'ue' };

const DUBLIN_CORE_PREFIX = /^(?:dc|dcterms|dublin core) ?[.:_] ?/i;
const BRACKETED = /\([^)]*\)|\[[^\]]*\]/g;

export function headerWords(header: string): string[] {
  const plain = header
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}/gu, '')
    .replace(/[ßłœæø]/g, (letter) => PLAIN_LETTERS[letter] ?? letter);
  return plain.match(/[\p{L}\p{N}°]+/gu) ?? [];
}

/** Equal for headers that differ only in case, accents, spacing or punctuation. */
export function foldHeader(header: string): string {
  return headerWords(header).join('');
}

function entriesOf(list: string): string[] {
  const withoutUmlauts = list.replace(/[äöü]/g, (letter) => UMLAUTS[letter] ?? letter);
  return `${list},${withoutUmlauts}`.split(/[,\n]/).filter((entry) => entry.trim() !== '');
}

export function foldedSet(list: string): Set<string> {
  return new Set(entriesOf(list).map(foldHeader));
}

export const fillerWords = foldedSet(FILLER_WORDS);

/** Equal for `Fecha de emisión` and `Emisión fecha`. Empty for a header of one word. */
function wordSet(header: string): string {
  const words = headerWords(header).filter((word) => !fillerWords.has(word));
  return words.length > 1 ? words.toSorted().join(' ') : '';
}

const synonyms = new Map<string, Omit<HeaderMatch, 'isWhole'>>();

for (const field of STANDARD_FIELDS) {
  // A field without synonyms goes by its name and its label.
  const own = { tiers: [`${field},${fieldLabel(field, [])}`] };
  const { tiers, doubtful = '' }: Synonyms = HEADER_SYNONYMS[field] ?? own;
  for (const [tier, list] of [...tiers, doubtful].entries()) {
    const isDoubtful = tier === tiers.length;
    const keys = entriesOf(list).flatMap((entry) => [foldHeader(entry), wordSet(entry)]);
    for (const key of keys.filter(Boolean)) synonyms.set(key, { field, tier, isDoubtful });
  }
}

export function matchHeader(header: string): HeaderMatch | undefined {
  if (header.length > LONGEST_HEADER || isCustomField(header)) return undefined;
  const whole = synonyms.get(foldHeader(header));
  if (whole) return { ...whole, isWhole: true };

  const bare = header.replace(DUBLIN_CORE_PREFIX, '').replace(BRACKETED, ' ');
  const words = headerWords(bare);
  const match =
    synonyms.get(words.join('')) ??
    synonyms.get(words.filter((word) => !fillerWords.has(word)).join('')) ??
    synonyms.get(wordSet(bare)) ??
    onlyFor(['topics', 'images'], words.join('').replace(/\d+$/, '')) ??
    onlyFor(['price'], withoutCurrency(bare));
  return match && { ...match, isWhole: false };
}

function onlyFor(fields: StandardField[], key: string): ReturnType<typeof synonyms.get> {
  const match = synonyms.get(key);
  return match && fields.includes(match.field) ? match : undefined;
}

function currencyTokens(header: string): string[] {
  return header.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ').match(/\p{L}{0,3}\p{Sc}|\p{L}+/gu) ?? [];
}

function withoutCurrency(header: string): string {
  const tokens = currencyTokens(header).filter((token) => !readCurrency(token));
  return foldHeader(tokens.filter((token) => !/^(?:in|en|em|w|в)$/i.test(token)).join(' '));
}

/** The currency in a header such as `Buying price (CAD)`, `USD_MSRP` or `Preis in €`. */
export function headerCurrency(header: string): CurrencySign | undefined {
  const signs = currencyTokens(header).flatMap((token) => readCurrency(token) ?? []);
  return signs.find(({ candidates }) => candidates.length === 1) ?? signs[0];
}

/** Tells whether a text is a header that Vitrine knows, or one that the options name. */
export function headerRecogniser(
  { map = {}, skip = [] }: ImportOptions,
  remembered: string[] = [],
): (text: string) => boolean {
  const named = [...Object.values(map).flat(), ...skip, ...remembered].filter(
    (column) => !/^\d+$/.test(column),
  );
  const folded = new Set(named.map(foldHeader).filter(Boolean));

  return (text) => {
    if (text.length > LONGEST_HEADER) return false;
    // A whole line, split at the wrong delimiter, would match once its punctuation is gone.
    const match = /[,;|\t]/.test(text) ? undefined : matchHeader(text);
    return match?.isDoubtful === false || isCustomField(text) || folded.has(foldHeader(text));
  };
}
