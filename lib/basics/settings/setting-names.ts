// The names of environment variables. Pages show them, so this file imports nothing from Node.

export type BucketSettings = Record<
  'endpoint' | 'region' | 'name' | 'prefix' | 'accessKeyId' | 'secretAccessKey',
  string
>;

export interface PlaceSettings {
  folder: string;
  bucket: BucketSettings;
}

function bucketSettings(start: string): BucketSettings {
  return {
    endpoint: `${start}_ENDPOINT`,
    region: `${start}_REGION`,
    name: `${start}_BUCKET`,
    prefix: `${start}_PREFIX`,
    accessKeyId: `${start}_ACCESS_KEY_ID`,
    secretAccessKey: `${start}_SECRET_ACCESS_KEY`,
  };
}

export const BUCKET_SETTINGS = bucketSettings('VITRINE_S3');

export const BACKUP_SETTINGS: PlaceSettings = {
  folder: 'VITRINE_BACKUP_DIR',
  bucket: bucketSettings('VITRINE_BACKUP_S3'),
};
