import { Problem } from '#lib/basics/errors/problem.ts';
import { hasRole, type Role } from '#lib/basics/roles.ts';
import type { Identity } from '#lib/features/accounts/identify.ts';
import { type RequestContext, openContext } from '#lib/storage/database/context.ts';
import { sharedStorage } from './shared-storage.ts';

/** The gate tells Next's bundles who is asking in this header, which it overwrites every time. */
export const CALLER_HEADER = 'x-vitrine-caller';

export interface Caller {
  /** `unknown` while the database is unavailable. */
  identity: Identity | { kind: 'unknown'; reason: string };
  address: string;
}

/** The minimum role that a caller needs. Every page, action and route states one. */
export type Access = Role | 'anyone';

export interface CallerContext extends RequestContext {
  /** Null without a session. */
  email: string | null;
  address: string;
}

export function callerHeader(caller: Caller): string {
  return encodeURIComponent(JSON.stringify(caller));
}

export function readCaller(headers: Headers): Caller {
  const header = headers.get(CALLER_HEADER);
  if (header === null) throw new Error('Start Vitrine with `npm start` or `npm run dev`.');
  return JSON.parse(decodeURIComponent(header)) as Caller;
}

export function roleOf({ identity }: Caller): Role | null {
  if (identity.kind === 'personal') return 'owner';
  return 'role' in identity ? identity.role : null;
}

/** Null without a session. */
export function emailOf({ identity }: Caller): string | null {
  return identity.kind === 'session' ? identity.email : null;
}

export function signInNeeded(): Problem {
  return new Problem('signed-out', 'Sign in first. A script sends a token instead.');
}

export function isFromOwnPage(headers: Headers): boolean {
  return headers.has('next-action') || headers.get('sec-fetch-site') === 'same-origin';
}

function actorOf({ identity }: Caller, headers: Headers): string {
  if (identity.kind === 'session') return identity.email;
  if (identity.kind === 'token') return `${identity.name} (token of ${identity.email})`;
  return isFromOwnPage(headers) ? 'Browser' : 'API';
}

/** Checks the caller's role and gives access to the data. Requests have no other way to reach it. */
export function admit(headers: Headers, needed: Access): CallerContext {
  const caller = readCaller(headers);
  const { identity, address } = caller;
  const role = roleOf(caller);
  if (identity.kind === 'unknown') throw new Problem('unavailable', identity.reason);
  if (needed !== 'anyone') {
    if (role === null) throw signInNeeded();
    if (!hasRole(role, needed))
      throw new Problem('forbidden', `That takes the role of ${needed}, and yours is ${role}.`);
  }
  const context = openContext(sharedStorage(), actorOf(caller, headers));
  return {
    ...context,
    role: role ?? 'viewer',
    email: emailOf(caller),
    address,
  };
}
