import type { z } from 'zod';
import { Problem } from './problem.ts';

/** `custom.grade` is a field of its own, while `price.amount` and `topics.3` are parts of one. */
function fieldOf([first, second]: PropertyKey[]): string {
  return first === 'custom' && second !== undefined
    ? `custom.${String(second)}`
    : String(first ?? '');
}

function complaint(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code === 'unrecognized_keys') return `has no field ${JSON.stringify(issue.keys[0])}`;
  if (issue.code === 'invalid_value') return `must be one of ${issue.values.join(', ')}`;
  if (issue.code !== 'invalid_type') return undefined;
  if (issue.input === undefined || issue.input === null) return 'is required';
  return `must be ${issue.expected === 'int' ? 'a whole number' : `of the type ${issue.expected}`}`;
}

/** Reads a body or an action's argument, or throws a Problem that names each wrong field. */
export function checkInput<Output>(schema: z.ZodType<Output>, input: unknown): Output {
  const result = schema.safeParse(input, { error: complaint });
  if (result.success) return result.data;
  const issues = result.error.issues.slice(0, 20);
  const sentences = issues.map(
    ({ path, message }) => `${path.join('.') || 'The input'} ${message}.`,
  );
  const fields = Object.fromEntries(issues.map(({ path, message }) => [fieldOf(path), message]));
  throw new Problem('invalid', sentences.join(' '), { fields });
}
