import { AMOUNT_PLACES, toMoney } from '#lib/basics/money/money.ts';
import { readCurrency } from '#lib/basics/money/read-currency.ts';
import type { ItemDraft } from '#lib/fields/item/item-draft.ts';
import { columnsFor, type Mapping } from '../map/map-columns.ts';
import type { Cell } from '../read/table.ts';
import { cellPrice, toAmount, trimmedText } from '../values/cell-values.ts';
import { pickReading } from '../values/convention.ts';
import type { Column } from '../values/profile-table.ts';
import { decimalMarkOf } from './column-conventions.ts';
import { type FieldReader, type PlanContext, textKeeper, valueCell } from './field-reader.ts';
import { currencyResolver, namesCurrency } from './price-currency.ts';

const rounding = new Intl.NumberFormat('en', {
  useGrouping: false,
  maximumFractionDigits: AMOUNT_PLACES,
});

export function priceReaders(mapping: Mapping, context: PlanContext): FieldReader[] {
  return columnsFor(mapping, 'price').map((column) => priceReader(column, mapping, context));
}

function priceReader(column: Column, mapping: Mapping, context: PlanContext): FieldReader {
  const [currencyColumn] = columnsFor(mapping, 'currency');
  const decimalMark = decimalMarkOf(column, mapping, context);
  const resolveCurrency = currencyResolver(column, context);
  const allFit =
    column.profile.fits.has('price') && (currencyColumn?.profile.fits.has('currency') ?? true);
  const keep = textKeeper(column, !allFit, mapping);

  const fileNamesCurrency = namesCurrency(column, context);

  // A sign that leaves the currency open is asked about now, before any row is stored.
  if (!currencyColumn) column.profile.currencies.forEach((sign) => resolveCurrency(sign));

  /** Sets the price if it can, and returns what is wrong with the cells, if anything is. */
  function setPrice(
    draft: ItemDraft,
    cell: Cell | undefined,
    currency: string,
  ): string | undefined {
    const rowSign = readCurrency(currency);
    if (currency !== '' && !rowSign) return 'is in no known currency';
    if (cell === undefined) return undefined;

    const price = cellPrice(cell);
    const decimal = price && pickReading(price.amounts, decimalMark);
    if (!price || decimal === undefined) return 'is not a price';

    const exact = toAmount(decimal);
    // Given a string, the formatter rounds the exact decimal and not a float.
    const amount = exact ?? toAmount(rounding.format(decimal as `${number}`));
    if (amount === undefined) return 'is out of the range of a price';
    draft.price = toMoney(amount, resolveCurrency(price.currency, rowSign));
    return exact === undefined ? `is rounded to ${AMOUNT_PLACES} decimal places` : undefined;
  }

  return (item) => {
    const cell = valueCell(item, column);
    const currency = trimmedText(valueCell(item, currencyColumn));
    const fault = setPrice(item.draft, cell, currency);
    if (fault !== undefined && item.draft.price === null) item.unstated.push('price');
    if (!fileNamesCurrency && currency === '') item.unstated.push('currency');
    if (fault !== undefined) keep(item, `${trimmedText(cell)} ${currency}`.trim(), fault);
  };
}
