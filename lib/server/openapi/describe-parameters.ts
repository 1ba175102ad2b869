import { z } from 'zod';
import { mapValues } from '#lib/basics/records.ts';
import { FILTERS } from '#lib/reads/filters/filters.ts';

type JsonSchema = Record<string, unknown>;

/** What a type cannot say about each query parameter. */
const PURPOSES: Partial<Record<string, string>> = {
  ...mapValues(FILTERS, ({ purpose }) => purpose),
  sort: 'Names to sort by, each with a leading - to descend',
  fields: 'Exactly the keys that come back',
  limit: 'The size of the page',
  cursor: 'The nextCursor of the page before',
  offset: 'How many to skip',
  facets: 'The facets to count',
  facetSearch: 'Lists only the values that match',
  facetLimit: 'The most values to list in a facet',
  groupBy: 'None, one or two fields',
  measure: 'count, or sum, avg, min or max of a field, as in sum:price',
  format: 'The format of the file',
  headers: 'Whether columns are headed by the names of their fields, or by their labels',
  kind: 'Whether to suggest countries or topics',
  field: 'custom.KEY, to suggest that field’s values instead',
  search: 'What has been typed so far',
};

/** A parameter arrives as text, so its kind of value is in the last step of its pipe that has one. */
function valueSchema(schema: z.core.$ZodType): JsonSchema | undefined {
  const declared = z.globalRegistry.get(schema);
  if (declared?.type !== undefined) return declared;
  if (schema instanceof z.ZodPipe) return valueSchema(schema.out) ?? valueSchema(schema.in);
  if (schema instanceof z.ZodOptional) return valueSchema(schema.unwrap());
  if (schema instanceof z.ZodArray) return { type: 'array', items: valueSchema(schema.element) };
  if (schema instanceof z.ZodEnum) return { type: 'string', enum: schema.options };
  return schema instanceof z.ZodString ? { type: 'string' } : undefined;
}

function describeParameter(name: string, parameter: z.ZodType): JsonSchema {
  const description = PURPOSES[name];
  if (description === undefined) throw new Error(`The parameter ${name} has no description.`);
  if (name === 'custom') {
    const schema = { type: 'object', propertyNames: { pattern: '^custom\\.' } };
    return { name, in: 'query', description, explode: true, schema };
  }
  const { maxItems } = z.toJSONSchema(parameter, { io: 'input' });
  const usual = parameter.parse(undefined);
  const hasDefault = typeof usual === 'number' || (typeof usual === 'string' && usual !== '');
  const schema = { ...valueSchema(parameter), ...(hasDefault ? { default: usual } : {}) };
  // A list in a parameter that is given once has commas, and any other is repeated.
  return { name, in: 'query', description, explode: maxItems !== 1, schema };
}

/** The OpenAPI parameters for a schema that validates a query string. */
export function describeParameters(query: z.ZodObject<Record<string, z.ZodType>>): JsonSchema[] {
  return Object.entries(query.shape).map(([name, parameter]) => describeParameter(name, parameter));
}
