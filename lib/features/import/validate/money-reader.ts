import { type Money, toMoney } from '#lib/basics/money/money.ts';
import { readCurrency } from '#lib/basics/money/read-currency.ts';
import { columnsFor } from '../map/map-columns.ts';
import { headerCurrency } from '../map/match-header.ts';
import type { Cell } from '../read/table.ts';
import { cellPrice, toAmount, trimmedText } from '../values/cell-values.ts';
import { pickReading } from '../values/convention.ts';
import { decimalMarkOf } from './column-conventions.ts';
import {
  type RowInProgress,
  type TypedColumn,
  type TypeReader,
  valueCell,
} from './field-reader.ts';
import { currencyResolver, namesCurrency, pricesCurrency } from './price-currency.ts';

/** For a custom field. Its amounts are in the price's currency unless the file names another. */
export function moneyReader({ field, column, mapping, context }: TypedColumn): TypeReader {
  const { header, profile } = column;
  const mark = decimalMarkOf(column, mapping, context);
  const resolveCurrency = currencyResolver(column, context, pricesCurrency(mapping));
  const isNamed = namesCurrency(column, context);
  const hasOwn = headerCurrency(header) !== undefined || profile.currencies.size > 0;
  const [currencyColumn] = hasOwn ? [] : columnsFor(mapping, 'currency');

  // A sign that leaves the currency open is asked about now, before any row is stored.
  profile.currencies.forEach((sign) => resolveCurrency(sign));

  function read(cell: Cell, item: RowInProgress): Money | undefined {
    const price = cellPrice(cell);
    const decimal = price && pickReading(price.amounts, mark);
    const amount = decimal && toAmount(decimal);
    if (!price || !amount) return undefined;
    if (!isNamed) item.unstated.push(`${field.name}.currency`);
    const rowSign = readCurrency(trimmedText(valueCell(item, currencyColumn)));
    return toMoney(amount, resolveCurrency(price.currency, rowSign));
  }
  return { read, readsEveryCell: profile.fits.has('price') };
}
