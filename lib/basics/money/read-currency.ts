import { isCurrency } from './money.ts';

/** The currencies that a sign may stand for. */
export interface CurrencySign {
  sign: string;
  candidates: string[];
  /** The default currency for the sign. Some signs, such as `kr`, have none. */
  usual?: string;
}

/** Signs and words in lower case, without dots or spaces. */
const PLAIN_SIGNS: Record<string, string> = {
  AUD: 'a$ au$',
  BRL: 'r$',
  CAD: 'c$ ca$ can$ $ca',
  CHF: 'sfr',
  CNY: 'cn¥ rmb 元',
  CZK: 'kč',
  DEM: 'dm',
  EUR: '€ euro euros евро',
  GBP: '£ sterling',
  HKD: 'hk$',
  HUF: 'ft',
  ILS: '₪',
  INR: '₹',
  JPY: 'jp¥ yen 円',
  KRW: '₩',
  MXN: 'mx$',
  NLG: 'ƒ',
  NZD: 'nz$',
  PHP: '₱',
  PLN: 'zł zl',
  RUB: '₽ р руб рублей',
  SGD: 's$',
  THB: '฿',
  TRY: '₺',
  TWD: 'nt$',
  UAH: '₴ грн',
  USD: 'us$ $us',
  VND: '₫',
};

const DOLLARS = 'USD CAD AUD NZD SGD HKD TWD MXN ARS CLP COP UYU BRL'.split(' ');

const SHARED_SIGNS: CurrencySign[] = [
  { sign: '$', candidates: DOLLARS, usual: 'USD' },
  { sign: '¥', candidates: ['JPY', 'CNY'], usual: 'JPY' },
  { sign: 'kr', candidates: ['SEK', 'NOK', 'DKK', 'ISK'] },
  { sign: 'fr', candidates: ['CHF', 'FRF', 'BEF'] },
  { sign: 'rs', candidates: ['INR', 'PKR', 'LKR', 'NPR'] },
];

/** Codes that are words too, and so count only in capitals. */
const ORDINARY_WORDS = new Set('all bob cup gel mad mop pen sos top try'.split(' '));

const englishNames = new Intl.DisplayNames('en', { type: 'currency' });
const signs = new Map(SHARED_SIGNS.map((shared) => [shared.sign, shared]));

for (const code of Intl.supportedValuesOf('currency')) {
  const name = englishNames.of(code) ?? code;
  if (name !== code) signs.set(foldSign(name), only(code));
}
for (const [code, spellings] of Object.entries(PLAIN_SIGNS)) {
  for (const spelling of spellings.split(' ')) signs.set(spelling, only(code));
}

/** Reads `EUR`, `€`, `zł`, `$` or `Swiss franc`. */
export function readCurrency(text: string): CurrencySign | undefined {
  const folded = foldSign(text);
  const known = signs.get(folded);
  if (known) return known;

  const code = folded.toUpperCase();
  if (ORDINARY_WORDS.has(folded) && !text.includes(code)) return undefined;
  return isCurrency(code) ? only(code) : undefined;
}

function only(code: string): CurrencySign {
  return { sign: code, candidates: [code], usual: code };
}

function foldSign(text: string): string {
  return text.normalize('NFKC').toLowerCase().replace(/[.\s]/g, '');
}
