export interface Money {
  /** An exact decimal. Never a float, so that no sum drifts. */
  amount: string;
  /** An ISO 4217 code. */
  currency: string;
}

export const DEFAULT_CURRENCY = 'USD';

export const AMOUNT_PLACES = 4;
export const AMOUNT_PATTERN = /^\d{1,15}(\.\d{1,4})?$/;

const currencyNames = new Intl.DisplayNames('en', { type: 'currency', fallback: 'none' });
const placesByCurrency = new Map<string, number | undefined>();

/** How many decimal places the currency usually shows, or undefined if it is not a currency. */
function usualPlaces(currency: string): number | undefined {
  if (!/^[A-Z]{3}$/.test(currency)) return undefined;
  if (!placesByCurrency.has(currency)) {
    const format = new Intl.NumberFormat('en', { style: 'currency', currency });
    const places = format.resolvedOptions().minimumFractionDigits;
    placesByCurrency.set(currency, currencyNames.of(currency) === undefined ? undefined : places);
  }
  return placesByCurrency.get(currency);
}

/** Withdrawn currencies, such as DEM, count too: old receipts are written in them. */
export function isCurrency(code: string): boolean {
  return usualPlaces(code) !== undefined;
}

/** Writes the amount with the currency's usual places and any further ones it needs: `250.00`. */
export function toMoney(amount: string, currency: string): Money {
  const [whole = '', fraction = ''] = amount.split('.');
  const digits = whole.replace(/^0+(?=\d)/, '');
  const places = fraction.replace(/0+$/, '').padEnd(usualPlaces(currency) ?? 2, '0');
  return { amount: places === '' ? digits : `${digits}.${places}`, currency };
}

/** The amount as a whole number of ten-thousandths, for exact arithmetic. */
export function amountUnits(amount: string): bigint {
  const [whole = '', fraction = ''] = amount.split('.');
  return BigInt(whole + fraction.padEnd(AMOUNT_PLACES, '0'));
}

export function multiplyMoney({ amount, currency }: Money, factor: number): Money {
  const units = (amountUnits(amount) * BigInt(factor)).toString().padStart(AMOUNT_PLACES + 1, '0');
  return toMoney(`${units.slice(0, -AMOUNT_PLACES)}.${units.slice(-AMOUNT_PLACES)}`, currency);
}
