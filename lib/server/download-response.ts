import { Problem } from '#lib/basics/errors/problem.ts';
import { LIMITS } from '#lib/basics/limits.ts';
import { perProcess } from '#lib/basics/process/per-process.ts';

export interface Download {
  /** Made by Vitrine, and so safe in a header. */
  fileName: string;
  mediaType: string;
  chunks: AsyncGenerator<Uint8Array, void>;
}

/** A paused download must not keep its database connection for good. */
const LONGEST_PAUSE_MS = 10 * 60_000;

const activeDownloads = perProcess('downloads', () => new Set<object>());

/** Each download holds a database connection, and browsing must always find one free. */
async function* withDownloadSlot(chunks: Download['chunks']): Download['chunks'] {
  if (activeDownloads.size >= LIMITS.downloadsAtOnce) {
    throw new Problem(
      'throttled',
      `The limit of ${LIMITS.downloadsAtOnce} downloads at once is reached. Try again when one ends.`,
    );
  }
  activeDownloads.add(chunks);
  try {
    yield* chunks;
  } finally {
    activeDownloads.delete(chunks);
  }
}

/**
 * Streams a file. A failure before the first chunk is thrown, and so gets an HTTP status. A later
 * failure breaks the connection, so that no client mistakes a partial file for a complete one.
 */
export async function downloadResponse(request: Request, download: Download): Promise<Response> {
  const { fileName, mediaType } = download;
  const chunks = withDownloadSlot(download.chunks);
  const headers = {
    'Content-Type': mediaType,
    'Content-Disposition': `attachment; filename="${fileName}"`,
    'Cache-Control': 'no-store',
  };
  let pause: NodeJS.Timeout | undefined;
  async function stop(): Promise<void> {
    clearTimeout(pause);
    // The client has gone, so a failure here cannot be reported.
    await chunks.return().catch(() => undefined);
  }

  const first = await chunks.next();
  if (request.method === 'HEAD' || request.signal.aborted) {
    await stop();
    return new Response(null, { headers });
  }

  type Controller = ReadableStreamDefaultController<Uint8Array>;
  function send(controller: Controller, next: IteratorResult<Uint8Array, void>): void {
    if (next.done) {
      controller.close();
      return;
    }
    controller.enqueue(next.value);
    pause = setTimeout(() => {
      controller.error(new Error(`The download of ${fileName} was paused for too long.`));
      void stop();
    }, LONGEST_PAUSE_MS).unref();
  }

  const body = new ReadableStream<Uint8Array>({
    start: (controller) => send(controller, first),
    async pull(controller) {
      clearTimeout(pause);
      send(controller, await chunks.next());
    },
    cancel: stop,
  });
  return new Response(body, { headers });
}
