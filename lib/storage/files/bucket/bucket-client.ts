import { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { paginateListObjectsV2, S3 } from '@aws-sdk/client-s3';
import { Upload } from '@aws-sdk/lib-storage';
import type { Bucket } from '#lib/basics/settings/shared-files.ts';
import type { Content } from '../file-store.ts';
import { bucketProblem, statusOf } from './bucket-problem.ts';

/** The SDK retries a failed request, but not a response body that breaks off midway. */
const BODY_ATTEMPTS = 4;
const RETRY_PAUSE_MS = 200;

/** `end` is exclusive. */
interface ByteRange {
  start: number;
  end: number;
}

/** The requests that Vitrine makes. An object that is not there gives undefined. */
export interface BucketClient {
  size: (key: string) => Promise<number | undefined>;
  get: (key: string, range?: ByteRange) => Promise<Buffer | undefined>;
  put: (key: string, content: Content) => Promise<void>;
  remove: (key: string) => Promise<void>;
  list: (prefix: string) => AsyncIterable<string>;
}

/**
 * Every option is set here. Otherwise the SDK would read it from `AWS_` variables, from files in
 * the home folder, or from a cloud's metadata service.
 */
function createClient({ endpoint, region, accessKeyId, secretAccessKey }: Bucket): S3 {
  return new S3({
    endpoint,
    region,
    credentials: { accessKeyId, secretAccessKey },
    authSchemePreference: ['sigv4'],
    defaultsMode: 'standard',
    retryMode: 'standard',
    maxAttempts: 3,
    // These keep every request on the endpoint's own host.
    forcePathStyle: true,
    followRegionRedirects: false,
    useFipsEndpoint: false,
    useDualstackEndpoint: false,
    disableS3ExpressSessionAuth: true,
    // Many servers lack the newer checksums. The signature covers the content anyway.
    requestChecksumCalculation: 'WHEN_REQUIRED',
    responseChecksumValidation: 'WHEN_REQUIRED',
    // The connection timeout includes waiting for one of the SDK's 50 sockets to come free.
    requestHandler: { connectionTimeout: 10_000, socketTimeout: 30_000 },
  });
}

export function connectBucket(bucket: Bucket): BucketClient {
  const client = createClient(bucket);
  const target = (key: string): { Bucket: string; Key: string } => ({
    Bucket: bucket.name,
    Key: key,
  });

  function fail(error: unknown): never {
    throw bucketProblem(bucket, error);
  }

  /** A bare 404 does not mean that the object is missing, because a proxy can send one too. */
  function ifAbsent(error: unknown): undefined {
    return error instanceof Error && error.name === 'NoSuchKey' ? undefined : fail(error);
  }

  async function size(key: string): Promise<number | undefined> {
    try {
      return (await client.headObject(target(key))).ContentLength;
    } catch (error) {
      if (statusOf(error) !== 404) throw error;
    }
    // The answer to a HEAD has no body, so only a GET says whether the key or the bucket is missing.
    const { Body, ContentLength } = await client.getObject(target(key));
    (Body as Readable).destroy();
    return ContentLength;
  }

  async function get(key: string, range?: ByteRange): Promise<Buffer> {
    const Range = range && `bytes=${range.start}-${range.end - 1}`;
    for (let attempt = 1; ; attempt += 1) {
      const { Body } = await client.getObject({ ...target(key), Range });
      try {
        const bytes = (await Body?.transformToByteArray()) ?? new Uint8Array();
        return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
      } catch (error) {
        if (attempt === BODY_ATTEMPTS) throw error;
        await sleep(attempt * RETRY_PAUSE_MS);
      }
    }
  }

  async function put(key: string, content: Content): Promise<void> {
    // An error from the content, such as an upload past its limit, is not reported as a bucket
    // error.
    let ownFailure: Error | undefined;
    async function* watched(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
      try {
        yield* chunks;
      } catch (error) {
        ownFailure = error as Error;
        throw error;
      }
    }
    const Body = Buffer.isBuffer(content)
      ? content
      : Readable.from(watched(content), { objectMode: false });
    const upload = new Upload({ client, params: { ...target(key), Body }, queueSize: 2 });
    await upload.done().catch((error: unknown) => {
      throw ownFailure ?? bucketProblem(bucket, error);
    });
  }

  return {
    put,
    size: (key) => size(key).catch(ifAbsent),
    get: (key, range) => get(key, range).catch(ifAbsent),
    async remove(key) {
      await client.deleteObject(target(key)).catch(ifAbsent);
    },
    async *list(prefix) {
      const pages = paginateListObjectsV2({ client }, { Bucket: bucket.name, Prefix: prefix });
      try {
        for await (const { Contents = [] } of pages)
          yield* Contents.flatMap(({ Key }) => Key ?? []);
      } catch (error) {
        fail(error);
      }
    },
  };
}
