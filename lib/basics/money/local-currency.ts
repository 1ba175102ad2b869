import { DEFAULT_CURRENCY } from './money.ts';

/** Currencies in use whose code starts with their region's. */
const NATIONAL = `AED AFN ALL AMD AOA ARS AUD AWG AZN BAM BBD BDT BHD BIF BMD BND BOB BRL BSD BTN BWP
  BYN BZD CAD CDF CHF CLP CNY COP CRC CUP CVE CZK DJF DKK DOP DZD EGP ERN ETB FJD FKP GBP GEL GHS GIP
  GMD GNF GTQ GYD HKD HNL HTG HUF IDR ILS INR IQD IRR ISK JMD JOD JPY KES KGS KHR KMF KPW KRW KWD KYD
  KZT LAK LBP LKR LRD LSL LYD MAD MDL MGA MKD MMK MNT MOP MRU MUR MVR MWK MXN MYR MZN NAD NGN NIO NOK
  NPR NZD OMR PAB PEN PGK PHP PKR PLN PYG QAR RSD RUB RWF SAR SBD SCR SDG SEK SGD SHP SLE SOS SRD SSP
  STN SYP SZL THB TJS TMT TND TOP TRY TTD TWD TZS UAH UGX UYU UZS VES VND VUV WST YER ZAR ZMW`;

/** The regions that use another's currency, or share one. Those of the US dollar need no entry. */
const SHARED: Record<string, string> = {
  AUD: 'CC CX KI NF NR TV',
  CHF: 'LI',
  DKK: 'FO GL',
  EUR: `150 AD AT AX BE BG BL CY DE EA EE ES FI FR GF GP GR HR IC IE IT LT LU LV MC ME MF MQ MT NL PM
        PT RE SI SK SM VA XK YT`,
  GBP: 'GG IM JE',
  ILS: 'PS',
  MAD: 'EH',
  NOK: 'SJ',
  NZD: 'CK NU PN TK',
  XAF: 'CF CG CM GA GQ TD',
  XCD: 'AG AI DM GD KN LC MS VC',
  XOF: 'BF BJ CI GW ML NE SN TG',
  XPF: 'NC PF WF',
};

/** The currency of a locale's region. A language alone stands for its likeliest one: `ja` for Japan. */
export function localCurrency(locale: string): string {
  const { region = '' } = new Intl.Locale(locale).maximize();
  const shared = Object.entries(SHARED).find(([, regions]) =>
    regions.split(/\s+/).includes(region),
  );
  const national = NATIONAL.split(/\s+/).find((code) => code.slice(0, 2) === region);
  return shared?.[0] ?? national ?? DEFAULT_CURRENCY;
}
