import { failure } from '#lib/basics/errors/outcome.ts';
import { toProblem } from '#lib/basics/errors/to-problem.ts';
import type { Progress, ProgressLine } from '#lib/basics/progress.ts';

const THROTTLE_MS = 100;
/** The latest report is repeated, because a proxy may cut off a response that stays silent. */
const REPEAT_EVERY_MS = 1_000;

/** Runs long work, and streams how far it is as JSON Lines. Aborting the request cancels it. */
export function progressResponse<Value>(
  request: Request,
  work: (report: (progress: Progress) => void, signal: AbortSignal) => Promise<Value>,
): Response {
  const left = new AbortController();
  const signal = AbortSignal.any([request.signal, left.signal]);
  const lines = new ReadableStream<string>({
    async start(controller) {
      let latest: Progress | undefined;
      let reportedAt = 0;
      function send(line: ProgressLine<Value>): void {
        if (!signal.aborted) controller.enqueue(`${JSON.stringify(line)}\n`);
      }
      function report(progress: Progress): void {
        latest = progress;
        if (Date.now() - reportedAt < THROTTLE_MS) return;
        reportedAt = Date.now();
        send({ progress });
      }
      const repeating = setInterval(() => latest && report(latest), REPEAT_EVERY_MS);
      try {
        send({ outcome: { ok: true, value: await work(report, signal) } });
      } catch (error) {
        if (signal.aborted) return;
        send({ outcome: failure(toProblem(error)) });
      } finally {
        clearInterval(repeating);
      }
      if (!signal.aborted) controller.close();
    },
    cancel: () => left.abort(),
  });
  return new Response(lines.pipeThrough(new TextEncoderStream()), {
    // Compression would hold the lines back until it had enough of them.
    headers: { 'Content-Type': 'application/jsonl', 'Cache-Control': 'no-store, no-transform' },
  });
}
