import { amountReadings } from './read-amount.ts';
import { type CurrencySign, readCurrency } from './read-currency.ts';
import { narrowDigits, type NumberReadings, numberReadings } from './read-number.ts';

export interface PriceReading {
  amounts: NumberReadings;
  currency?: CurrencySign;
}

const LONGEST_PRICE = 60;

const PRICE_PARTS =
  /^(?<before>[^\d\-−]*?)(?<amount>(?:(?<!\p{L})[.,])?\d(?:[\d.,'’\s]*\d)?(?:[.,][-–—]{1,2}|[Ee][+-]\d\d)?)(?<after>\D*)$/u;

/** Takes `CHF 1'200.50` or `0,40 €` apart. Undefined if anything else is in the text. */
export function readPrice(text: string): PriceReading | undefined {
  if (text.length > LONGEST_PRICE) return undefined;
  if (/^\d+$/.test(text)) return { amounts: numberReadings(text) };
  const parts = PRICE_PARTS.exec(narrowDigits(text))?.groups;
  if (!parts) return undefined;
  const { before = '', amount = '', after = '' } = parts;

  const amounts = amountReadings(amount);
  if (amounts['.'] === undefined && amounts[','] === undefined) return undefined;

  let currency: CurrencySign | undefined;
  for (const side of [before, after]) {
    if (side.trim() === '') continue;
    const sign = readCurrency(side);
    currency = currency && sign ? narrower(currency, sign) : sign;
    if (!currency) return undefined;
  }
  return { amounts, currency };
}

/** `$12 CAD` is in Canadian dollars, while `€12 CAD` contradicts itself. */
function narrower(first: CurrencySign, second: CurrencySign): CurrencySign | undefined {
  if (!first.candidates.some((code) => second.candidates.includes(code))) return undefined;
  return first.candidates.length < second.candidates.length ? first : second;
}
