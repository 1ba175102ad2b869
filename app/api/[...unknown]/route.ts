import { Problem, quoted } from '#lib/basics/errors/problem.ts';
import { runRoute } from '#lib/server/run-route.ts';

/** A script that mistypes a path gets a problem document, and not the page for people. */
function noSuchRoute(request: Request): Promise<Response> {
  return runRoute(request, 'viewer', () => {
    throw new Problem('not-found', `There is no route ${quoted(new URL(request.url).pathname)}.`);
  });
}

export {
  noSuchRoute as DELETE,
  noSuchRoute as GET,
  noSuchRoute as PATCH,
  noSuchRoute as POST,
  noSuchRoute as PUT,
};
