import { Problem } from '#lib/basics/errors/problem.ts';
import { isLoopback } from '#lib/basics/loopback.ts';

/** The origin of the URLs in the labels' QR codes. */
export interface LabelOrigin {
  origin: string;
  /** A phone cannot open a loopback address, which points to the phone itself. */
  isLoopback: boolean;
}

export function labelOrigin(headers: Headers, publicUrl: string | undefined): LabelOrigin {
  const scheme = headers.get('x-forwarded-proto') === 'https' ? 'https' : 'http';
  const url = URL.parse(publicUrl ?? `${scheme}://${headers.get('host') ?? ''}`);
  if (url === null) throw new Problem('malformed', 'The Host header is not an address.');
  return { origin: url.origin, isLoopback: isLoopback(url.host) };
}
