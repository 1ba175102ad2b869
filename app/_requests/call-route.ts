import { unwrap } from '#lib/basics/errors/outcome.ts';
import type { ProblemDocument } from '#lib/basics/errors/problem-document.ts';
import { Problem, PROBLEM_STATUS, type ProblemKind } from '#lib/basics/errors/problem.ts';
import type { Progress, ProgressLine } from '#lib/basics/progress.ts';
import { sessionEnded } from './session-end.ts';

export function serverUnreachable(cause?: unknown): Problem {
  return new Problem('unavailable', 'Vitrine is not answering. Check that it is running.', {
    cause,
  });
}

function unreachable(cause: unknown): never {
  throw serverUnreachable(cause);
}

export function fromDocument({ status, detail }: ProblemDocument, method = 'POST'): Problem {
  if (status === PROBLEM_STATUS['signed-out']) return sessionEnded({ isRead: method === 'GET' });
  const kinds = Object.keys(PROBLEM_STATUS) as ProblemKind[];
  return new Problem(kinds.find((kind) => PROBLEM_STATUS[kind] === status) ?? 'unexpected', detail);
}

async function send(url: string, init: RequestInit): Promise<Response> {
  const response = await fetch(url, init).catch(unreachable);
  if (response.ok) return response;
  throw fromDocument(
    (await response.json().catch(unreachable)) as ProblemDocument,
    init.method ?? 'GET',
  );
}

export async function callRoute<Value>(url: string, init: RequestInit): Promise<Value> {
  const response = await send(url, init);
  return (await response.json().catch(unreachable)) as Value;
}

/** Calls a route that answers with `progressResponse`. */
export async function callLongRoute<Value>(
  url: string,
  init: RequestInit,
  onProgress: (progress: Progress) => void,
): Promise<Value> {
  const reader = (await send(url, init)).body?.pipeThrough(new TextDecoderStream()).getReader();
  let unfinishedLine = '';
  for (;;) {
    const chunk = await reader?.read().catch(unreachable);
    if (chunk?.value === undefined) throw serverUnreachable();
    const lines = (unfinishedLine + chunk.value).split('\n');
    unfinishedLine = lines.pop() ?? '';
    for (const line of lines.map((text) => JSON.parse(text) as ProgressLine<Value>)) {
      if ('outcome' in line) return unwrap(line.outcome);
      onProgress(line.progress);
    }
  }
}
