import type { EntityManager } from '@mikro-orm/postgresql';
import { Problem } from '#lib/basics/errors/problem.ts';
import { LIMITS } from '#lib/basics/limits.ts';
import type { DtoOf, Projection } from '#lib/fields/item/projections.ts';
import { LABEL_STOCKS, labelsPerSheet, type StockName } from './label-stocks.ts';
import { loadPrintout, type Printout } from './load-printout.ts';
import type { LabelsQuery } from './print-query.ts';

const LABEL_FIELDS = [
  'id',
  'name',
  'reference',
  'dateText',
  'year',
  'yearEnd',
  'country',
] as const satisfies Projection;

export type LabelItem = DtoOf<typeof LABEL_FIELDS>;

export interface Labels extends Printout<LabelItem> {
  stock: StockName;
  /** How many places stay empty on this part's first sheet. */
  skipped: number;
}

/** Every part but the last ends with a full sheet, so that no label is wasted. */
export async function loadLabels(
  em: EntityManager,
  slug: string,
  query: LabelsQuery & { stock: StockName },
): Promise<Labels> {
  const { stock, start, part } = query;
  const perSheet = labelsPerSheet(LABEL_STOCKS[stock]);
  if (start > perSheet) {
    throw new Problem(
      'malformed',
      `The parameter "start" is ${start}, and a sheet of ${stock} has ${perSheet} labels.`,
    );
  }
  const size = Math.floor(LIMITS.printedItems / perSheet) * perSheet;
  const layout = { fields: LABEL_FIELDS, size, skipped: start - 1 };
  const printout = await loadPrintout(em, slug, query, layout);
  return { ...printout, stock, skipped: part === 1 ? layout.skipped : 0 };
}
