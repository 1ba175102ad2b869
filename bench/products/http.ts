import type { Answer } from '../measure/answers.ts';
import { sum } from '../measure/percentiles.ts';
import { timed } from '../measure/sampling.ts';
import type { Endpoint, Requests } from './product.ts';

export interface Reading {
  ms: number;
  bytes: number;
  answer: Answer;
}

/** On a kept-alive connection, and uncompressed. Any status but success throws. */
export async function send(
  { origin, headers }: Endpoint,
  path: string,
  init: RequestInit = {},
): Promise<Response> {
  const response = await fetch(origin + path, {
    ...init,
    headers: { ...headers, 'accept-encoding': 'identity' },
  });
  if (response.ok) return response;
  throw new Error(`${path} gave ${response.status}: ${(await response.text()).slice(0, 300)}`);
}

export async function getJson<Body>(endpoint: Endpoint, path: string): Promise<Body> {
  return (await (await send(endpoint, path)).json()) as Body;
}

export async function patch(endpoint: Endpoint, path: string, values: object): Promise<void> {
  const body = new Blob([JSON.stringify(values)], { type: 'application/json' });
  await (await send(endpoint, path, { method: 'PATCH', body })).text();
}

/** The time runs until the last byte of the last response. */
export async function read(endpoint: Endpoint, { paths, answer }: Requests): Promise<Reading> {
  const { ms, value: texts } = await timed(() =>
    Promise.all(paths.map(async (path) => (await send(endpoint, path)).text())),
  );
  return {
    ms,
    bytes: sum(texts.map((text) => Buffer.byteLength(text))),
    answer: answer(texts.map((text): unknown => JSON.parse(text))),
  };
}
