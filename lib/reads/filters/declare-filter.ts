import type { sql } from 'kysely';
import type { z } from 'zod';
import { oneOf, repeated, singleOr } from '#lib/basics/parameters/parameters.ts';
import type { Range } from '#lib/basics/parameters/range.ts';
import type { CustomFieldDefinition } from '#lib/fields/custom/custom-field-definition.ts';
import type { CustomPath } from '#lib/fields/custom/custom-path.ts';
import type { ScalarField } from '#lib/fields/item/find-field.ts';
import type { Sql } from '#lib/storage/database/run-sql.ts';
import type { TermKind } from '#lib/storage/terms/ensure-terms.ts';
import type { FacetedField, NeededTable, OptionalField } from './optional-fields.ts';

/**
 * What a filter's SQL is written with. It is handed in, since the browser loads the declarations too
 * and must not load Kysely.
 */
export interface SqlTools {
  sql: typeof sql;
  customFields: CustomFieldDefinition[];
  /** The ids of the filter's own terms. */
  termIds: number[];
  /** Whether the values from `start` to `end` reach into any of the ranges. */
  inRanges: (ranges: Range<number | string>[], start: Sql, end?: Sql) => Sql;
  valueOf: (field: ScalarField) => Sql;
  currencyOf: (field: ScalarField) => Sql;
  isAmong: (field: ScalarField, texts: string[]) => Sql;
  hasPart: (field: ScalarField, parts: string[]) => Sql;
  anyOf: (conditions: Sql[]) => Sql;
  hasAll: (fields: (OptionalField | CustomPath)[]) => Sql;
  search: (text: string) => Sql | undefined;
}

export interface Condition {
  sql: Sql | undefined;
  /** If `missing` names this field, the items without it match too. */
  field?: OptionalField | FacetedField | CustomPath;
}

/** One choice in plain words, with the filter's value once that choice is taken away. */
export interface Sentence<Value> {
  field: string;
  text: string;
  without: Value;
}

/** A query parameter that narrows the items. `All` is the whole set of them. */
export interface Filter<Value, All> {
  /** For the OpenAPI document. */
  purpose: string;
  /** The facet that it belongs to. That facet's own counts leave it out. */
  facet?: FacetedField;
  /** Set if it names countries or topics, whose ids are looked up first. */
  terms?: TermKind;
  parameter: z.ZodType<Value>;
  /** The inverse of `parameter`. A usual value has no texts. */
  texts(value: Value): string[];
  sentences(value: Value, all: All, customFields: CustomFieldDefinition[]): Sentence<Value>[];
  needs(value: Value, all: All): NeededTable[];
  conditions(value: Value, all: All, tools: SqlTools): Condition[];
}

interface ListFilter<Each, All> extends Pick<Filter<Each[], All>, 'purpose' | 'facet' | 'terms'> {
  value: z.ZodType<Each, string>;
  text?: (value: Each) => string;
  sentence: (
    value: Each,
    all: All,
    customFields: CustomFieldDefinition[],
  ) => [field: string, text: string];
  needs: (value: Each, all: All) => NeededTable;
  /** Called only if there are values. */
  where: (values: Each[], tools: SqlTools, all: All) => Sql | undefined;
}

/** A parameter that may be repeated. */
export function list<Each, All>(filter: ListFilter<Each, All>): Filter<Each[], All> {
  const { value, text = String, sentence, needs, where, ...about } = filter;
  return {
    ...about,
    parameter: repeated(value),
    texts: (values) => values.map((each) => text(each)),
    sentences: (values, all, customFields) =>
      values.map((each, place) => {
        const [field, words] = sentence(each, all, customFields);
        return { field, text: words, without: values.toSpliced(place, 1) };
      }),
    needs: (values, all) => values.map((each) => needs(each, all)),
    conditions: (values, all, tools) =>
      values.length === 0 ? [] : [{ sql: where(values, tools, all), field: about.facet }],
  };
}

/** A parameter that only says how another is meant. Its first value is the usual one. */
export function mode<const Value extends string, All>(
  values: readonly [Value, ...Value[]],
  about: Pick<Filter<Value, All>, 'purpose' | 'facet'>,
): Filter<Value, All> {
  const [usual] = values;
  return {
    ...about,
    parameter: singleOr(oneOf(values), usual),
    texts: (value) => (value === usual ? [] : [value]),
    sentences: () => [],
    needs: () => [],
    conditions: () => [],
  };
}
