import { STATUS_CODES } from 'node:http';
import { PROBLEM_STATUS, type ProblemKind } from './problem.ts';

export const PROBLEM_MEDIA_TYPE = 'application/problem+json';

/** An error in the format of RFC 9457. */
export interface ProblemDocument {
  type: 'about:blank';
  title: string;
  status: number;
  detail: string;
}

export function problemDocument(kind: ProblemKind, detail: string): ProblemDocument {
  const status = PROBLEM_STATUS[kind];
  return { type: 'about:blank', title: STATUS_CODES[status] ?? 'Error', status, detail };
}

export function problemHeaders(kind: ProblemKind): Record<string, string> {
  const headers = { 'Content-Type': PROBLEM_MEDIA_TYPE, 'Cache-Control': 'no-store' };
  return kind === 'signed-out' ? { ...headers, 'WWW-Authenticate': 'Bearer' } : headers;
}
