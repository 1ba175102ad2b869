import { errorCode } from '#lib/basics/errors/error-code.ts';
import { Problem } from '#lib/basics/errors/problem.ts';
import { BUCKET_SETTINGS } from '#lib/basics/settings/setting-names.ts';
import type { Bucket } from '#lib/basics/settings/shared-files.ts';

/** The HTTP status, if the failure is the server's answer. */
export function statusOf(error: unknown): number | undefined {
  return (error as { $metadata?: { httpStatusCode?: number } }).$metadata?.httpStatusCode;
}

function explain({ name, endpoint, settings = BUCKET_SETTINGS }: Bucket, error: unknown): string {
  const bucket = `The bucket ${name} at ${endpoint}`;
  const reason = errorCode(error) ?? (error instanceof Error ? error.name : 'unknown error');
  const status = statusOf(error);
  if (status === undefined) {
    return `${bucket} cannot be reached (${reason}): check that its server is running and that ${settings.endpoint} is right.`;
  }
  switch (reason) {
    case 'NoSuchBucket':
      return `${bucket} does not exist: create it, or correct ${settings.name}.`;
    case 'InvalidAccessKeyId':
      return `${bucket} does not know the access key: check ${settings.accessKeyId}.`;
    case 'SignatureDoesNotMatch':
      return `${bucket} refuses the secret key: check ${settings.secretAccessKey}.`;
    case 'AuthorizationHeaderMalformed':
    case 'PermanentRedirect':
      return `${bucket} is in another region: check ${settings.region} and ${settings.endpoint}.`;
    case 'RequestTimeTooSkewed':
      return `${bucket} refuses this machine's time: set its clock.`;
  }
  return status === 403
    ? `${bucket} denies access: the key must be allowed to list, read, write and delete.`
    : `${bucket} answered with status ${status} (${reason}).`;
}

/** Describes a bucket error, so that a network failure is not mistaken for a database failure. */
export function bucketProblem(bucket: Bucket, cause: unknown): Problem {
  return new Problem('unavailable', explain(bucket, cause), { cause });
}
