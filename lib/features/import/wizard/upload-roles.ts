import { Problem } from '#lib/basics/errors/problem.ts';
import { formatMegabytes, LIMITS } from '#lib/basics/limits.ts';
import { named } from '#lib/basics/text/wording.ts';

export const UPLOAD_ROLES = ['table', 'picture', 'archive'] as const;

export type UploadRole = (typeof UPLOAD_ROLES)[number];

export interface Upload {
  role: UploadRole;
  /** Its path in what was dropped. Cells are matched against it, and no file is named by it. */
  name: string;
}

const MOST_BYTES = {
  table: LIMITS.csvBytes,
  picture: LIMITS.imageBytes,
  archive: LIMITS.pictureBytes,
};

/** The browser asks too, so as not to send what would be refused. */
export function sizeProblem({ role, name }: Upload, bytes: number): Problem | undefined {
  if (bytes <= MOST_BYTES[role]) return undefined;
  const limit = formatMegabytes(MOST_BYTES[role]);
  return new Problem('too-large', `${named(name)} is larger than the limit of ${limit}.`);
}
