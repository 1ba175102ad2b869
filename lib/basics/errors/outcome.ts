import { Problem, type ProblemKind } from './problem.ts';

/** What a server action returns. A production build hides what is thrown, so failure is a value. */
export type Outcome<Value> =
  | { ok: true; value: Value }
  | { ok: false; kind: ProblemKind; message: string; fields: Problem['fields'] };

export function failure({ kind, message, fields }: Problem): Outcome<never> {
  return { ok: false, kind, message, fields };
}

export function unwrap<Value>(outcome: Outcome<Value>): Value {
  if (!outcome.ok) throw new Problem(outcome.kind, outcome.message, { fields: outcome.fields });
  return outcome.value;
}
