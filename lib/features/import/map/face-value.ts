import { holdsCurrencies, shareOf } from '../values/column-shares.ts';
import type { Column } from '../values/profile-table.ts';
import { FACE_VALUE_HEADERS, UNIT_HEADERS } from './header-words.ts';
import { foldedSet, foldHeader, headerCurrency, matchHeader } from './match-header.ts';

// In a list of coins, notes or stamps, "Value" and "Currency" are often what is written on the item.

const faceValueHeaders = foldedSet(FACE_VALUE_HEADERS);
const unitHeaders = foldedSet(UNIT_HEADERS);

const COIN_UNIT =
  /^(?:(?:euro)?cent(?:ime|esim[oi]|imo|avo)?|pfennige?|penny|pence|sc?hilling|groschen|grosz[ey]?|kreuzer|heller|rappen|ore|kopec?k|копе\p{L}+|руб\p{L}*|ro?uble|franc|franken|lir[ae]|peso|peseta|escudo|(?:deutsche|reichs)?mark|kron(?:a|e[nr]?|or)|koruna?|gulden|th?aler|dollar|pound|dinar|dirham|drachma|rupee|zloty|forint|yuan)s?$/u;

/** The amounts that mints choose: 1, 2 or 5 with zeros, and a few others. */
function areDenominations({ profile }: Column): boolean {
  return shareOf(profile, (text) => /^(?:0[.,]0?)?(?:[1235]|25)0*$/.test(text)) >= 0.8;
}

/** A header such as "Value", over amounts that name no currency. */
function isBareValue({ header, profile }: Column): boolean {
  const match = matchHeader(header);
  const namesCurrency = profile.currencies.size > 0 || headerCurrency(header) !== undefined;
  return match?.field === 'price' && match.isDoubtful && !namesCurrency;
}

function isFaceValueHeader({ header }: Column): boolean {
  return faceValueHeaders.has(foldHeader(header));
}

/** The column that makes a bare value a face value, as "Lire" does with 500. */
export function unitOf(value: Column, columns: Column[]): Column | undefined {
  if (!isBareValue(value)) return undefined;
  return columns.find((column) => {
    const { header, index, profile } = column;
    if (profile.filled === 0 || profile.fits.has('price')) return false;
    const isUnitHeader = unitHeaders.has(foldHeader(header)) || isFaceValueHeader(column);
    const isCurrencyHeader = matchHeader(header)?.field === 'currency';
    if (!isUnitHeader && !isCurrencyHeader && index !== value.index + 1) return false;
    if (!isUnitHeader && holdsCurrencies(profile)) return false;
    const areWhole = shareOf(value.profile, (text) => /^\d+$/.test(text)) >= 0.8;
    if (shareOf(profile, (text) => COIN_UNIT.test(foldHeader(text))) >= 0.5)
      return areWhole || areDenominations(value);
    const hasAmounts = shareOf(profile, (text) => /^\d/.test(text)) >= 0.5;
    return !hasAmounts && (isUnitHeader || isCurrencyHeader) && areDenominations(value);
  });
}

/** Nothing settles it, and the amounts look like denominations. */
export function mayBeFaceValue(value: Column, columns: Column[]): boolean {
  return isBareValue(value) && areDenominations(value) && !columns.some(isFaceValueHeader);
}

/** The face value, where the file has one apart from the price. */
export function faceValueBeside(price: Column, columns: Column[]): Column | undefined {
  const others = columns.filter(
    (column) => column.index !== price.index && column.profile.filled > 0,
  );
  return (
    others.find(isFaceValueHeader) ??
    others.find((each) => isBareValue(each) && areDenominations(each))
  );
}

/** By its header, as in "Face value currency". */
export function isItemsCurrency({ header }: Column): boolean {
  return /face|facial|nomina|nennwert|origin|native|issue|coin|stamp|banknote/.test(
    foldHeader(header),
  );
}
