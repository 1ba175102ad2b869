import { mkdirSync } from 'node:fs';
import path from 'node:path';
import S3rver from '@20minutes/s3rver';
import signatures from '@20minutes/s3rver/lib/signature/v4.js';

// A list request is signed for `/bucket/`, but the test server would verify it against `/bucket`.
const { getStringToSign } = signatures;
signatures.getStringToSign = (request, signature) =>
  getStringToSign({ ...request, uri: request.uri.replace(/^\/[^/]+$/, '$&/') }, signature);

/** An S3 server on loopback that checks signatures, with the settings for its one bucket. */
async function startBucket(folder) {
  const server = new S3rver({
    address: '127.0.0.1',
    port: 0,
    silent: true,
    directory: folder,
    configureBuckets: [{ name: 'vitrine' }],
  });
  const { port } = await server.run();
  const env = {
    VITRINE_S3_ENDPOINT: `http://127.0.0.1:${port}`,
    VITRINE_S3_BUCKET: 'vitrine',
    VITRINE_S3_PREFIX: 'museum/live',
    VITRINE_S3_ACCESS_KEY_ID: 'S3RVER',
    VITRINE_S3_SECRET_ACCESS_KEY: 'S3RVER',
  };
  async function stop() {
    if (!server.httpServer?.listening) return;
    server.httpServer.closeAllConnections();
    await server.close();
  }
  return { env, stop };
}

export const SHARED_KINDS = ['bucket', 'folder'];

/** An empty place that several machines can share, kept below the given folder. */
export async function startSharedPlace(kind, parent) {
  const folder = path.join(parent, kind);
  mkdirSync(folder);
  if (kind === 'bucket') return startBucket(folder);
  return { env: { VITRINE_SHARED_DIR: folder }, stop: () => Promise.resolve() };
}
