import { readdirSync } from 'node:fs';
import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import { parseCookie } from 'cookie';
import { problemDocument, problemHeaders } from '#lib/basics/errors/problem-document.ts';
import { Problem } from '#lib/basics/errors/problem.ts';
import { toProblem } from '#lib/basics/errors/to-problem.ts';
import { appFile } from '#lib/basics/process/app-files.ts';
import { identify } from '#lib/features/accounts/identify.ts';
import { SESSION_COOKIE } from '#lib/features/accounts/sessions.ts';
import { openContext } from '#lib/storage/database/context.ts';
import { type Caller, CALLER_HEADER, callerHeader, signInNeeded } from './caller.ts';
import { contentSecurityPolicy } from './content-policy.ts';
import { clientAddress, isCrossSiteWrite, whyNotLocal } from './local-guard.ts';
import { sharedStorage } from './shared-storage.ts';

export type RequestHandler = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

interface GateOptions {
  dev: boolean;
  publicUrl: URL | undefined;
}

const OPEN_TO_ALL = /^\/(sign-in|api\/(health|session)|_next\/static\/.*)$/;
/** The icons and the web manifest. Browsers fetch the manifest without cookies. */
const PUBLIC_FILES = new Set(readdirSync(appFile('public')).map((name) => `/${name}`));
const NOT_A_PAGE = /^\/(api|images|flags)\//;

function pathOf({ url = '' }: IncomingMessage): string {
  try {
    return decodeURIComponent(url.split('?')[0] ?? '');
  } catch {
    throw new Problem('malformed', 'The path has a % that does not encode a character.');
  }
}

async function identifyRequest({ headers }: IncomingMessage): Promise<Caller['identity']> {
  const session = parseCookie(headers.cookie ?? '')[SESSION_COOKIE];
  const token = /^Bearer +(\S+)$/i.exec(headers.authorization ?? '')?.[1];
  try {
    return await identify(openContext(sharedStorage()).em, { session, token });
  } catch (error) {
    // The request goes on, so that a person gets a page and not raw JSON. It can reach no data.
    return { kind: 'unknown', reason: toProblem(error).message };
  }
}

async function findCaller(request: IncomingMessage, { publicUrl }: GateOptions): Promise<Caller> {
  const { method = '', headers, socket } = request;
  if (isCrossSiteWrite(method, headers, publicUrl)) {
    throw new Problem('forbidden', 'The Origin of this write is another site.');
  }
  const identity = await identifyRequest(request);
  // A restore can take the accounts away from a server that was started with them.
  const refusal = publicUrl
    ? 'Vitrine has a public address, but no owner.'
    : whyNotLocal(headers, socket.remoteAddress);
  if (identity.kind === 'personal' && refusal !== undefined)
    throw new Problem('forbidden', refusal);
  return {
    identity,
    address: clientAddress(headers, socket.remoteAddress, publicUrl !== undefined),
  };
}

async function pass(
  request: IncomingMessage,
  response: ServerResponse,
  handle: RequestHandler,
  options: GateOptions,
): Promise<void> {
  const path = pathOf(request);
  const caller = await findCaller(request, options);
  if (caller.identity.kind === 'stranger' && !OPEN_TO_ALL.test(path) && !PUBLIC_FILES.has(path)) {
    if (NOT_A_PAGE.test(path)) throw signInNeeded();
    // A server action is let through, so that `runAction` refuses it with an error the page can
    // show.
    if (request.method !== 'POST') {
      const signIn = `/sign-in?${new URLSearchParams({ next: request.url ?? '/' }).toString()}`;
      response.writeHead(307, { Location: signIn, 'Cache-Control': 'no-store' }).end();
      return;
    }
  }

  const policy = contentSecurityPolicy(options.dev);
  response.setHeader('Content-Security-Policy', policy);
  Object.assign(request.headers, {
    [CALLER_HEADER]: callerHeader(caller),
    'content-security-policy': policy,
    // The origin is already checked. Next compares it with this header, which a proxy may not set.
    'x-forwarded-host': URL.parse(request.headers.origin ?? '')?.host ?? request.headers.host,
  });
  await handle(request, response);
}

/** Runs before Next, so that it covers every page, action, route and file alike. */
export function requestGate(
  application: Promise<RequestHandler>,
  options: GateOptions,
): RequestListener {
  return (request, response) => {
    application
      .then((handle) => pass(request, response, handle, options))
      .catch((error: unknown) => {
        const { kind, message } = toProblem(error);
        const problem = problemDocument(kind, message);
        if (!response.headersSent) response.writeHead(problem.status, problemHeaders(kind));
        response.end(JSON.stringify(problem));
      });
  };
}
