import path from 'node:path';
import { Problem, quoted } from '#lib/basics/errors/problem.ts';
import {
  BACKUP_SETTINGS,
  BUCKET_SETTINGS,
  type BucketSettings,
  type PlaceSettings,
} from './setting-names.ts';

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
  /** The settings that a failure should name, if not `BUCKET_SETTINGS`. */
  settings?: BucketSettings;
}

export type Place = SharedFolder | Bucket;

type Setting = (name: string) => string | undefined;

/** Errors never quote the value, because it may hold a password. */
function readEndpoint(setting: string, text: string): string {
  const url = URL.parse(text);
  if (url !== null && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/`) {
    return url.origin;
  }
  throw new Problem(
    'invalid',
    `${setting} must be an address without a path, such as https://s3.example.org.`,
  );
}

/** Accepts only names that need no escaping in a URL. */
function plainName(setting: string, text: string): string {
  if (/^\w[\w.-]*$/.test(text)) return text;
  throw new Problem(
    'invalid',
    `${setting} takes letters, digits, dots, hyphens and underscores, not ${quoted(text)}.`,
  );
}

function readPrefix(setting: string, text = ''): string {
  const folders = text.split('/').filter((folder) => folder !== '');
  return folders.map((folder) => `${plainName(setting, folder)}/`).join('');
}

function readBucket(setting: Setting, names: BucketSettings, given: string): Bucket {
  function required(name: string): string {
    const value = setting(name);
    if (value !== undefined) return value;
    throw new Problem('invalid', `${given} is set, so ${name} must be set too.`);
  }
  const { endpoint, region, name, prefix, accessKeyId, secretAccessKey } = names;
  return {
    kind: 'bucket',
    endpoint: readEndpoint(endpoint, required(endpoint)),
    region: plainName(region, setting(region) ?? 'us-east-1'),
    name: plainName(name, required(name)),
    prefix: readPrefix(prefix, setting(prefix)),
    accessKeyId: required(accessKeyId),
    secretAccessKey: required(secretAccessKey),
  };
}

function readPlace(setting: Setting, names: PlaceSettings): Place | undefined {
  const folder = setting(names.folder);
  const ofBucket = Object.values(names.bucket).find((name) => setting(name) !== undefined);
  if (folder === undefined)
    return ofBucket === undefined ? undefined : readBucket(setting, names.bucket, ofBucket);
  if (ofBucket === undefined) return { kind: 'folder', path: path.resolve(folder) };
  throw new Problem(
    'invalid',
    `${names.folder} and ${ofBucket} are both set. Choose a folder or a bucket.`,
  );
}

/** The folder or bucket that all machines share. Undefined if files are kept in the data folder. */
export function readSharedFiles(setting: Setting): Place | undefined {
  return readPlace(setting, { folder: 'VITRINE_SHARED_DIR', bucket: BUCKET_SETTINGS });
}

/** Where the automatic backups are copied to, if anywhere. */
export function readSecondPlace(setting: Setting): Place | undefined {
  const place = readPlace(setting, BACKUP_SETTINGS);
  return place?.kind === 'bucket' ? { ...place, settings: BACKUP_SETTINGS.bucket } : place;
}
