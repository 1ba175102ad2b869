import { useFormats } from '#app/_ui/formats.ts';
import { formatPeriod, formatYear } from '#lib/basics/dates/years.ts';
import { toMoney } from '#lib/basics/money/money.ts';
import { isCustomPath } from '#lib/fields/custom/custom-path.ts';
import { isMoneyValue } from '#lib/fields/custom/custom-value.ts';
import { shownCustomField } from '#lib/fields/item/find-field.ts';
import { type Figure, figureLabel, figureValue } from '#lib/reads/statistics/figures.ts';
import {
  type GroupField,
  groupFieldLabel,
  groupValue,
  PERIOD_YEARS,
} from '#lib/reads/statistics/group-fields.ts';
import { isYear } from '#lib/reads/statistics/measures.ts';
import type { StatsGroup } from '#lib/reads/statistics/stats-result.ts';
import { useCollection } from '../../_state/collection.tsx';

export interface Wording {
  field: (field: GroupField) => string;
  /** `France`, `1840s` or `Not set`. */
  value: (group: StatsGroup, field: GroupField) => string;
  /** `France, 1840s` */
  group: (group: StatsGroup, fields: readonly GroupField[]) => string;
  figure: (figure: Figure) => string;
  /** Null if no item of the group has a value. */
  amount: (group: StatsGroup, figure: Figure) => string | null;
}

const TWO_PLACES = new Intl.NumberFormat('en', { maximumFractionDigits: 2, useGrouping: false });

/** Four places make a column of averages ragged, and only matter for the smallest amounts. */
function roundedAverage(amount: string): string {
  return Number(amount) < 1 ? amount : TWO_PLACES.format(amount as Intl.StringNumericLiteral);
}

/** Puts groups and their figures into words, in the user's locale. */
export function useWording(): Wording {
  const { customFields } = useCollection();
  const formats = useFormats();

  function value(group: StatsGroup, field: GroupField): string {
    const given = groupValue(group, field);
    if (given === null) return 'Not set';
    if (isMoneyValue(given)) return formats.money(given);
    if (isCustomPath(field)) {
      const { type } = shownCustomField(field, customFields);
      return type.format(type.fromText(String(given)), formats);
    }
    if (typeof given === 'number') {
      const isLong = field === 'decade' || field === 'century';
      return isLong ? formatPeriod(given, PERIOD_YEARS[field]) : formatYear(given);
    }
    return String(given);
  }

  function amount(group: StatsGroup, figure: Figure): string | null {
    const given = figureValue(group, figure);
    const { measure, currency } = figure;
    if (given === null) return null;
    if (typeof given === 'string') {
      if (currency === undefined) return formats.decimal(given);
      const shown = measure.startsWith('avg:') ? roundedAverage(given) : given;
      return formats.money(toMoney(shown, currency));
    }
    // An average can round to the year 0, which does not exist.
    return isYear(measure) ? formatYear(Math.round(given) || 1) : formats.count(given);
  }

  return {
    field: (field) => groupFieldLabel(field, customFields),
    value,
    group: (group, fields) => fields.map((field) => value(group, field)).join(', ') || 'All items',
    figure: (figure) => figureLabel(figure, customFields),
    amount,
  };
}
