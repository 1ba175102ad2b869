import { globSync, readFileSync } from 'node:fs';
import { Validator } from '@seriousme/openapi-schema-validator';
import { expect, it } from 'vitest';
import { openApiDocument } from './openapi-document.ts';

const document = JSON.parse(JSON.stringify(openApiDocument()));

it('is valid OpenAPI 3.1', async () => {
  expect(await new Validator().validate(document)).toEqual({ valid: true });
});

it('describes every route under /api/v1, and no other', () => {
  const routes = globSync('**/route.ts', { cwd: 'app/api/v1' }).flatMap((file) => {
    const path = `/${file.replace('/route.ts', '').replace(/\[(\w+)\]/g, '{$1}')}`;
    const methods = readFileSync(`app/api/v1/${file}`, 'utf8').matchAll(/function ([A-Z]+)\(/g);
    return Array.from(methods, ([, method]) => `${method.toLowerCase()} ${path}`);
  });
  const described = Object.entries(document.paths).flatMap(([path, methods]) =>
    Object.keys(methods).map((method) => `${method} ${path}`),
  );
  expect(described.sort()).toEqual(routes.sort());
});

it('takes the types and limits of parameters from the schemas that check them', () => {
  const { parameters } = document.paths['/collections/{slug}/items'].get;
  expect(Object.fromEntries(parameters.map((each) => [each.name, each]))).toMatchObject({
    limit: { schema: { type: 'integer', minimum: 1, maximum: 1000, default: 50 } },
    q: { schema: { type: 'string', maxLength: 500 } },
    topicMatch: { schema: { enum: ['all', 'any'], default: 'all' } },
    country: { explode: true, schema: { type: 'array', items: { type: 'string' } } },
    fields: {
      explode: false,
      schema: { items: { anyOf: [{ enum: expect.arrayContaining(['label']) }, {}] } },
    },
  });
});
