import type { Cell } from '#lib/features/import/read/table.ts';
import { type CustomValue, isMoneyValue } from '#lib/fields/custom/custom-value.ts';
import { plainText } from '#lib/fields/types/custom-types.ts';

const JOINING_MARKS = [',', ';', '|'];

/**
 * Gives a field's values as the cells of a file's column. A list is joined by a mark that none of the
 * values has, so that it can be split again. As a number, money drops a currency that it all shares.
 */
export function cellWriter(values: CustomValue[], asNumber: boolean): (value: CustomValue) => Cell {
  const listed = values.filter((value) => Array.isArray(value)).flat();
  const mark = JOINING_MARKS.find((each) => !listed.some((text) => text.includes(each))) ?? '|';
  const currencies = new Set(values.filter(isMoneyValue).map(({ currency }) => currency));

  return (value) => {
    if (Array.isArray(value)) return { kind: 'list', values: value, text: value.join(`${mark} `) };
    const isAmount = isMoneyValue(value) && asNumber && currencies.size === 1;
    return isAmount ? value.amount : plainText(value);
  };
}
