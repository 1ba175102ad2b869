import { expect, it } from 'vitest';
import { checkInput } from '#lib/basics/errors/check-input.ts';
import { itemInputSchema } from '#lib/fields/item/item-input.ts';
import { jsonBody } from './request-body.ts';

const weight = { key: 'weight', label: 'Weight', type: 'number', choices: [] };
const schema = itemInputSchema({ currency: 'EUR', customFields: [weight] });
const read = async (body) =>
  checkInput(schema, await jsonBody(new Request('http://127.0.0.1', { method: 'POST', body })));

it.each([
  ['12.5', '12.5'],
  ['12345678901234.56', '12345678901234.56'],
  ['999999999999999.9999', '999999999999999.9999'],
  ['125E-1', '12.5'],
  ['0.30000000000000004', '0.3'],
])('reads the amount %s as %s', async (written, amount) => {
  expect((await read(`{"price": {"amount": ${written}}}`)).price.amount).toBe(amount);
});

it.each([
  ['9007199254740993', '9007199254740993'],
  ['-0.12345678901234567891', '-0.12345678901234567891'],
  ['1.5e-7', '0.00000015'],
  ['1e21', '1000000000000000000000'],
])('reads the custom number %s as %s', async (written, number) => {
  expect((await read(`{"custom": {"weight": ${written}}}`)).custom.weight).toBe(number);
});

it.each([
  ['price', '{"price": {"amount": 12345678901234.56789}}'],
  ['price', '{"price": {"amount": 1e-400}}'],
  ['quantity', '{"quantity": 1.00000000000000000001}'],
  ['custom.weight', '{"custom": {"weight": 1e999999999}}'],
])('refuses a %s that it would have to round: %s', async (field, body) => {
  await expect(read(body)).rejects.toMatchObject({ fields: { [field]: expect.any(String) } });
});

it('refuses a body that is nested beyond reason', async () => {
  const body = `{"name": ${'['.repeat(100_000)}${']'.repeat(100_000)}}`;
  await expect(read(body)).rejects.toMatchObject({ name: 'Problem' });
});
