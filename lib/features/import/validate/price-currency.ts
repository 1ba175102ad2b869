import { quoted } from '#lib/basics/errors/problem.ts';
import { DEFAULT_CURRENCY } from '#lib/basics/money/money.ts';
import { type CurrencySign, readCurrency } from '#lib/basics/money/read-currency.ts';
import { OpenQuestion } from '../import-question.ts';
import { columnsFor, type Mapping } from '../map/map-columns.ts';
import { headerCurrency } from '../map/match-header.ts';
import type { Column } from '../values/profile-table.ts';
import type { PlanContext } from './field-reader.ts';

/** Takes the signs in a price's own cell and in its row's currency cell, where there are any. */
export type ResolveCurrency = (...signs: (CurrencySign | undefined)[]) => string;

function usualCurrency({ localCurrency }: PlanContext['options']): string {
  return localCurrency ?? DEFAULT_CURRENCY;
}

/** The sign nearest the amount decides. Others only settle an ambiguous one: `$` under `Price (CAD)`. */
export function currencyResolver(
  column: Column,
  context: PlanContext,
  lastResort?: CurrencySign,
): ResolveCurrency {
  const { options, collection, warn } = context;
  const { currencies } = column.profile;
  const name = `column ${quoted(column.header)}`;
  const fallbacks = [
    headerCurrency(column.header),
    readCurrency(options.currency ?? ''),
    currencies.size === 1 ? [...currencies.values()][0] : undefined,
    readCurrency(collection?.currency ?? '') ?? lastResort,
  ];

  const warned = new Set<string>();
  function warnOnce(message: string): void {
    if (!warned.has(message)) warn({ message });
    warned.add(message);
  }
  function assume(currency: string, subject: string): string {
    warnOnce(`${subject} read as ${currency}. If that is wrong, use --currency.`);
    return currency;
  }

  return (...rowSigns) => {
    const [own, beside] = rowSigns;
    if (own && beside && !own.candidates.some((code) => beside.candidates.includes(code))) {
      const clash = `${quoted(own.sign)} where the currency column has ${quoted(beside.sign)}`;
      warnOnce(`A price in ${name} has ${clash}. The price's own sign counts.`);
    }
    const signs = [...rowSigns, ...fallbacks].filter((sign) => sign !== undefined);
    const [nearest] = signs;
    if (!nearest) return assume(usualCurrency(options), `Prices with no currency in ${name} are`);

    const certain = signs.flatMap(({ candidates }) => (candidates.length === 1 ? candidates : []));
    const currency = certain.find((code) => nearest.candidates.includes(code));
    if (currency !== undefined) return currency;

    const sign = `${quoted(nearest.sign)} in ${name}`;
    if (nearest.usual !== undefined) return assume(nearest.usual, `The sign ${sign} is`);
    const text = `Which currency is ${sign}?`;
    const answers = nearest.candidates.map((code) => ({ text: code, options: { currency: code } }));
    throw new OpenQuestion(
      `${text} Choose one of ${nearest.candidates.join(', ')} with --currency.`,
      { text, answers },
    );
  };
}

/** Whether the column's cells, its header or the options say which currency it is in. */
export function namesCurrency({ header, profile }: Column, { options }: PlanContext): boolean {
  return (
    profile.currencies.size > 0 ||
    headerCurrency(header) !== undefined ||
    options.currency !== undefined
  );
}

/** The first currency that the file names for its prices. */
export function pricesCurrency(mapping: Mapping): CurrencySign | undefined {
  const [price] = columnsFor(mapping, 'price');
  const [currency] = columnsFor(mapping, 'currency');
  return [
    headerCurrency(price?.header ?? ''),
    readCurrency(currency?.profile.samples[0] ?? ''),
    ...(price?.profile.currencies.values() ?? []),
  ].find((sign) => sign?.usual !== undefined);
}

/** The default currency for a collection that this import creates. */
export function defaultCurrency(mapping: Mapping, { options, collection }: PlanContext): string {
  return (
    options.currency ??
    collection?.currency ??
    pricesCurrency(mapping)?.usual ??
    usualCurrency(options)
  );
}
