import path from 'node:path';
import { Problem, quoted } from '#lib/errors/problem.ts';

export interface SharedFolder {
  kind: 'folder';
  path: string;
}

export interface Bucket {
  kind: 'bucket';
  endpoint: string;
  region: string;
  name: string;
  /** Empty, or ending in a slash. */
  prefix: string;
  accessKeyId: string;
  secretAccessKey: string;
}

type Setting = (name: string) => string | undefined;

export const BUCKET_SETTINGS = {
  endpoint: 'VITRINE_S3_ENDPOINT',
  region: 'VITRINE_S3_REGION',
  name: 'VITRINE_S3_BUCKET',
  prefix: 'VITRINE_S3_PREFIX',
  accessKeyId: 'VITRINE_S3_ACCESS_KEY_ID',
  secretAccessKey: 'VITRINE_S3_SECRET_ACCESS_KEY',
} as const;

/** Never quoted in a refusal, since it may hold a password. */
function readEndpoint(text: string): string {
  const url = URL.parse(text);
  if (url !== null && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/`) {
    return url.origin;
  }
  throw new Problem(
    'invalid',
    `${BUCKET_SETTINGS.endpoint} must be an address without a path, such as https://s3.example.org.`,
  );
}

/** A name that can stand in an address as it is. */
function plainName(setting: string, text: string): string {
  if (/^\w[\w.-]*$/.test(text)) return text;
  throw new Problem(
    'invalid',
    `${setting} takes letters, digits, dots, hyphens and underscores, not ${quoted(text)}.`,
  );
}

function readPrefix(text = ''): string {
  const folders = text.split('/').filter((folder) => folder !== '');
  return folders.map((folder) => `${plainName(BUCKET_SETTINGS.prefix, folder)}/`).join('');
}

function readBucket(setting: Setting, given: string): Bucket {
  function required(name: string): string {
    const value = setting(name);
    if (value !== undefined) return value;
    throw new Problem('invalid', `${given} is set, so ${name} must be set too.`);
  }
  const { endpoint, region, name, prefix, accessKeyId, secretAccessKey } = BUCKET_SETTINGS;
  return {
    kind: 'bucket',
    endpoint: readEndpoint(required(endpoint)),
    region: plainName(region, setting(region) ?? 'us-east-1'),
    name: plainName(name, required(name)),
    prefix: readPrefix(setting(prefix)),
    accessKeyId: required(accessKeyId),
    secretAccessKey: required(secretAccessKey),
  };
}

/** Where the files are that every machine needs, unless that is the data folder. */
export function readSharedFiles(setting: Setting): SharedFolder | Bucket | undefined {
  const folder = setting('VITRINE_SHARED_DIR');
  const ofBucket = Object.values(BUCKET_SETTINGS).find((name) => setting(name) !== undefined);
  if (folder === undefined)
    return ofBucket === undefined ? undefined : readBucket(setting, ofBucket);
  if (ofBucket === undefined) return { kind: 'folder', path: path.resolve(folder) };
  throw new Problem(
    'invalid',
    `VITRINE_SHARED_DIR and ${ofBucket} are both set. Choose a shared folder or a bucket.`,
  );
}
