import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import type { ProblemKind } from '#lib/errors/problem.ts';
import { PROBLEM_MEDIA_TYPE, problemDocument } from '#lib/errors/problem-document.ts';
import { toProblem } from '#lib/errors/to-problem.ts';
import { refusalReason } from './local-guard.ts';

export type RequestHandler = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

function refuse(response: ServerResponse, kind: ProblemKind, detail: string): void {
  const problem = problemDocument(kind, detail);
  if (!response.headersSent) {
    response.writeHead(problem.status, { 'Content-Type': PROBLEM_MEDIA_TYPE });
  }
  response.end(JSON.stringify(problem));
}

function hasReadablePath(url: string): boolean {
  try {
    decodeURIComponent(url.split('?')[0] ?? '');
    return true;
  } catch {
    return false;
  }
}

/** Stands before Next, so that it covers every page, action, route and file alike. */
export function requestGate(application: Promise<RequestHandler>): RequestListener {
  return (request, response) => {
    const reason = refusalReason(request.method ?? '', request.headers);
    if (reason !== undefined) {
      refuse(response, 'forbidden', reason);
    } else if (!hasReadablePath(request.url ?? '')) {
      refuse(response, 'malformed', 'The path has a % that does not encode a character.');
    } else {
      application
        .then((handle) => handle(request, response))
        .catch((error: unknown) => {
          const { kind, message } = toProblem(error);
          refuse(response, kind, message);
        });
    }
  };
}
