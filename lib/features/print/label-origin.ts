import { Problem } from '#lib/basics/errors/problem.ts';
import { isLoopback } from '#lib/basics/loopback.ts';

/** Where the codes on labels lead. */
export interface LabelOrigin {
  origin: string;
  /** On a phone, such an address means the phone itself. */
  isLoopback: boolean;
}

export function labelOrigin(headers: Headers, publicUrl: string | undefined): LabelOrigin {
  const scheme = headers.get('x-forwarded-proto') === 'https' ? 'https' : 'http';
  const url = URL.parse(publicUrl ?? `${scheme}://${headers.get('host') ?? ''}`);
  if (url === null) throw new Problem('malformed', 'The Host header is not an address.');
  return { origin: url.origin, isLoopback: isLoopback(url.host) };
}
