import type { DateOrder } from '#lib/basics/dates/read-calendar-date.ts';
import type { DecimalMark } from '#lib/basics/money/read-number.ts';
import { isCustomField } from '../import-field.ts';
import type { Mapping } from '../map/map-columns.ts';
import type { Column } from '../values/profile-table.ts';
import { DATE_ORDER, DECIMAL_MARK, settleConvention } from '../values/settle-convention.ts';
import type { PlanContext } from './field-reader.ts';

export function decimalMarkOf(column: Column, mapping: Mapping, context: PlanContext): DecimalMark {
  const given = context.options.decimal ?? (isExportedNumber(column, mapping) ? '.' : undefined);
  return settleConvention(DECIMAL_MARK, column, { ...mapping, given, warn: context.warn });
}

export function dateOrderOf(column: Column, mapping: Mapping, context: PlanContext): DateOrder {
  const given = context.options.dateOrder;
  return settleConvention(DATE_ORDER, column, { ...mapping, given, warn: context.warn });
}

/**
 * Vitrine writes a decimal point and no grouping, so its `1.250` raises no question. Anyone might
 * head a column `price`, but an export has `currency` beside it.
 */
function isExportedNumber({ header, profile }: Column, { isOwn, columns }: Mapping): boolean {
  if (!profile.fits.has('stored-form')) return false;
  if (isCustomField(header)) return true;
  return isOwn && header === 'price' && columns.some((other) => other.header === 'currency');
}
