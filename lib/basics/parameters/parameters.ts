import { z } from 'zod';
import { Problem, quoted } from '#lib/basics/errors/problem.ts';
import { fitsLength, formatCount, LIMITS } from '#lib/basics/limits.ts';

/** A query string's values, by name. */
export type QueryValues = Record<string, string[]>;

type Value<Output> = z.ZodType<Output, string>;
type Parameter<Output> = z.ZodType<Output, string[] | undefined>;

/** The message for a value that is not of the kind that `expected` describes. */
export function expecting(expected: string): (issue: { input?: unknown }) => string {
  return ({ input }) => `must be ${expected}, not ${quoted(String(input))}`;
}

export function text(limit: number): Value<string> {
  return z
    .string()
    .refine((value) => fitsLength(value, limit), {
      error: `is longer than the limit of ${formatCount(limit)} characters`,
    })
    .refine((value) => !value.includes('\0'), 'must not hold a NUL character')
    .meta({ type: 'string', maxLength: limit });
}

export function oneOf<const Name extends string>(names: readonly Name[]): Value<Name> {
  return z.string().pipe(z.enum(names, { error: expecting(`one of ${names.join(', ')}`) }));
}

export function wholeNumber(min: number, max: number): Value<number> {
  const inRange = (value: string): boolean =>
    /^\d+$/.test(value) && Number(value) >= min && Number(value) <= max;
  const error = expecting(`a whole number from ${min} to ${formatCount(max)}`);
  return z
    .string()
    .refine(inRange, { error })
    .transform(Number)
    .meta({ type: 'integer', minimum: min, maximum: max });
}

export function commaList<Output>(value: Value<Output>): Value<Output[]> {
  return z
    .string()
    .transform((list) => list.split(',').map((part) => part.trim()))
    .pipe(z.array(value));
}

/** A parameter that may be given once. */
export function single<Output>(value: Value<Output>): Parameter<Output | undefined> {
  return z
    .array(z.string())
    .max(1, 'can be given only once')
    .optional()
    .transform((values) => values?.[0])
    .pipe(value.optional());
}

export function singleOr<Output>(value: Value<Output>, usual: NoInfer<Output>): Parameter<Output> {
  return single(value).transform((given) => given ?? usual);
}

/** A parameter that may be repeated. */
export function repeated<Output>(value: Value<Output>): Parameter<Output[]> {
  return z
    .array(z.string())
    .max(LIMITS.filterValues, `has more than the limit of ${LIMITS.filterValues} values`)
    .optional()
    .transform((values) => values ?? [])
    .pipe(z.array(value));
}

export function toQueryValues(query: URLSearchParams): QueryValues {
  return Object.fromEntries(Array.from(query.keys(), (name) => [name, query.getAll(name)]));
}

export function toQueryString(values: QueryValues): string {
  const pairs = Object.entries(values).flatMap(([name, all]) => all.map((each) => [name, each]));
  return new URLSearchParams(pairs).toString();
}

/** Reads the parameters, or throws a Problem that names the first one that is wrong or unknown. */
export function parseParameters<Schema extends z.ZodObject>(
  schema: Schema,
  values: QueryValues,
): z.output<Schema> {
  const known = Object.keys(schema.shape);
  // A schema's `custom` takes every `custom.KEY`, as a list of names and values.
  const isCustom = (name: string): boolean =>
    known.includes('custom') && name.startsWith('custom.');
  const custom = Object.entries(values).filter(
    ([name, given]) => isCustom(name) && given.length > 0,
  );
  const unknown = Object.keys(values).find(
    (name) => name === 'custom' || !(known.includes(name) || isCustom(name)),
  );
  if (unknown !== undefined) {
    const others =
      known.length === 0
        ? 'There are none here'
        : `Use ${known.join(', ').replace('custom', 'custom.KEY')}`;
    throw new Problem('malformed', `There is no parameter ${quoted(unknown)}. ${others}.`);
  }
  const result = schema.safeParse({ ...values, custom });
  if (result.success) return result.data;
  const { path: [name, place] = [], message = '' } = result.error.issues[0] ?? {};
  const wrong = name === 'custom' ? custom[Number(place)]?.[0] : name;
  throw new Problem('malformed', `The parameter ${quoted(String(wrong))} ${message}.`);
}

/** For a page, which shows what is wrong with its address instead of failing. */
export function readParameters<Schema extends z.ZodObject>(
  schema: Schema,
  values: QueryValues,
): z.output<Schema> | Problem {
  try {
    return parseParameters(schema, values);
  } catch (error) {
    if (error instanceof Problem) return error;
    throw error;
  }
}

export function parseQuery<Schema extends z.ZodObject>(
  schema: Schema,
  query: string,
): z.output<Schema> {
  return parseParameters(schema, toQueryValues(new URLSearchParams(query)));
}

/** Reads a page's `searchParams`, where a value is a list only if its name was repeated. */
export function parseSearchParams<Schema extends z.ZodObject>(
  schema: Schema,
  address: Record<string, string | string[] | undefined>,
): z.output<Schema> {
  const values = Object.entries(address).map(([name, given]) => [name, [given ?? []].flat()]);
  return parseParameters(schema, Object.fromEntries(values) as QueryValues);
}
