import { shortened } from '#lib/basics/text/shorten.ts';

export const PROBLEM_STATUS = {
  /** A request parameter or a command-line option that cannot be read. */
  malformed: 400,
  'signed-out': 401,
  forbidden: 403,
  'not-found': 404,
  conflict: 409,
  'too-large': 413,
  /** Content, such as a file or a field's value, that breaks a rule. */
  invalid: 422,
  throttled: 429,
  unexpected: 500,
  /** Something Vitrine depends on, such as the database, a port or a folder. */
  unavailable: 503,
} as const;

export type ProblemKind = keyof typeof PROBLEM_STATUS;

/** An error whose message is written for the user. It names the cause and, if possible, the fix. */
export class Problem extends Error {
  override readonly name = 'Problem';
  readonly kind: ProblemKind;
  /** What is wrong with each field, for a form to show beside it. */
  readonly fields: Partial<Record<string, string>>;

  constructor(
    kind: ProblemKind,
    message: string,
    options?: ErrorOptions & Partial<Pick<Problem, 'fields'>>,
  ) {
    super(message, options);
    this.kind = kind;
    this.fields = options?.fields ?? {};
  }
}

/** Quotes the user's text for a message, with any control characters spelled out. */
export function quoted(text: string): string {
  return JSON.stringify(shortened(text));
}
