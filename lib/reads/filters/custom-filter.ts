import { z } from 'zod';
import { LIMITS } from '#lib/basics/limits.ts';
import { parseParameters, repeated, text } from '#lib/basics/parameters/parameters.ts';
import { describeRange, type MoneyRange } from '#lib/basics/parameters/range.ts';
import type { CustomPath } from '#lib/fields/custom/custom-path.ts';
import { getScalarField, type ScalarField, shownCustomField } from '#lib/fields/item/find-field.ts';
import { PLAIN_FORMATS } from '#lib/fields/types/field-type.ts';
import type { Sql } from '#lib/storage/database/run-sql.ts';
import { containedTexts } from './contains-filter.ts';
import type { Filter, SqlTools } from './declare-filter.ts';
import { type FieldAndValue, partsOf } from './field-and-value.ts';

/** Each `custom.KEY` with its texts, which are read once the field's type is known. */
export type CustomChoices = [CustomPath, string[]][];

export function withChoices(all: CustomChoices, path: CustomPath, texts: string[]): CustomChoices {
  const others = all.filter(([name]) => name !== path);
  return texts.length === 0 ? others : [...others, [path, texts]];
}

function describeText(given: string, { type }: ScalarField): string {
  const read = type.filter.schema.safeParse(given).data;
  if (read === undefined) return given;
  return typeof read === 'string'
    ? type.format(type.fromText(read), PLAIN_FORMATS)
    : [describeRange(read), read.currency].join(' ').trim();
}

function inRanges(field: ScalarField, ranges: MoneyRange[], tools: SqlTools): Sql {
  const { sql } = tools;
  const each = ranges.map(({ currency, ...range }) => {
    const isWithin = tools.inRanges([range], tools.valueOf(field));
    return currency ? sql`(${isWithin} and ${tools.currencyOf(field)} = ${currency})` : isWithin;
  });
  return tools.anyOf(each);
}

function matches(field: ScalarField, texts: string[], tools: SqlTools): Sql {
  const { name, type } = field;
  const read = <Value>(schema: z.ZodType<Value, string>): Value[] =>
    parseParameters(z.object({ [name]: z.array(schema) }), { [name]: texts })[name] ?? [];
  return type.filter.by === 'range'
    ? inRanges(field, read(type.filter.schema), tools)
    : tools.isAmong(field, read(type.filter.schema));
}

export const customFilter: Filter<CustomChoices, { contains: FieldAndValue[] }> = {
  purpose: 'custom.KEY=VALUE for a custom field. Numbers, dates and money take ranges',
  parameter: z
    .array(z.tuple([z.templateLiteral(['custom.', z.string()]), repeated(text(LIMITS.textLength))]))
    .default([]),
  // Each field is a parameter of its own.
  texts: () => [],
  sentences: (choices, _all, customFields) =>
    choices.flatMap(([path, texts]) => {
      const field = shownCustomField(path, customFields);
      return texts.map((each, place) => ({
        field: field.label,
        text: describeText(each, field),
        without: withChoices(choices, path, texts.toSpliced(place, 1)),
      }));
    }),
  needs: (choices) => choices.map(() => 'item'),
  conditions(choices, all, tools) {
    const exact = new Map(choices);
    const paths = new Set([...exact.keys(), ...all.contains.map((each) => partsOf(each).path)]);
    return Array.from(paths, (path) => {
      const field = getScalarField(path, tools.customFields);
      const [texts, parts] = [exact.get(path), containedTexts(all, path)];
      const tests = [
        ...(texts === undefined ? [] : [matches(field, texts, tools)]),
        ...(parts.length === 0 ? [] : [tools.hasPart(field, parts)]),
      ];
      return { field: path, sql: tools.anyOf(tests) };
    });
  },
};
