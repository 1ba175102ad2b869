import { text } from 'node:stream/consumers';
import { Problem } from '#lib/basics/errors/problem.ts';
import { limitedBody } from '#lib/basics/limited-body.ts';
import { formatMegabytes, LIMITS } from '#lib/basics/limits.ts';
import { exactDecimal } from '#lib/basics/money/json-number.ts';

/** Keeps a number as a string if a float would round it, so that no digits are silently lost. */
function keepDigits(_key: string, value: unknown, context?: { source?: string }): unknown {
  if (typeof value !== 'number' || context?.source === undefined) return value;
  const written = exactDecimal(context.source);
  return written === exactDecimal(String(value)) ? value : written;
}

function parseJson(json: string): unknown {
  try {
    return JSON.parse(json, keepDigits);
  } catch {
    return undefined;
  }
}

export async function jsonBody(request: Request | Response): Promise<Record<string, unknown>> {
  const refusal = `The body is larger than the limit of ${formatMegabytes(LIMITS.bodyBytes)}.`;
  const body = parseJson(await text(limitedBody(request, LIMITS.bodyBytes, refusal)));
  if (typeof body !== 'object' || body === null || Array.isArray(body)) {
    throw new Problem('malformed', 'The body must be a JSON object.');
  }
  return body as Record<string, unknown>;
}
