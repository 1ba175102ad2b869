import { failure, type Outcome } from '#lib/basics/errors/outcome.ts';
import { Problem } from '#lib/basics/errors/problem.ts';
import { formatMegabytes, LIMITS } from '#lib/basics/limits.ts';

/**
 * Gives an action the body that the API would get, under the same limit. As a plain argument, React
 * would refuse a long list of topics, and Next gives no reason when a body is too large.
 */
export async function sendValues<Value>(
  values: object,
  action: (body: Blob) => Promise<Outcome<Value>>,
): Promise<Outcome<Value>> {
  const body = new Blob([JSON.stringify(values)]);
  if (body.size <= LIMITS.bodyBytes) return action(body);
  const limit = `the limit of ${formatMegabytes(LIMITS.bodyBytes)} for one save`;
  return failure(new Problem('too-large', `This is larger than ${limit}. Save it in parts.`));
}
