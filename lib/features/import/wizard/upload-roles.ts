import { Problem } from '#lib/basics/errors/problem.ts';
import { formatMegabytes, LIMITS } from '#lib/basics/limits.ts';
import { named } from '#lib/basics/text/wording.ts';

export const UPLOAD_ROLES = ['table', 'picture', 'archive'] as const;

export type UploadRole = (typeof UPLOAD_ROLES)[number];

export interface Upload {
  role: UploadRole;
  /** The path as dropped. It is only matched against cells, and never used as a file name. */
  name: string;
}

const MOST_BYTES = {
  table: LIMITS.csvBytes,
  picture: LIMITS.imageBytes,
  archive: LIMITS.pictureBytes,
};

/** The browser checks this too, so as not to send a file that would be refused. */
export function sizeProblem({ role, name }: Upload, bytes: number): Problem | undefined {
  if (bytes <= MOST_BYTES[role]) return undefined;
  const limit = formatMegabytes(MOST_BYTES[role]);
  return new Problem('too-large', `${named(name)} is larger than the limit of ${limit}.`);
}
