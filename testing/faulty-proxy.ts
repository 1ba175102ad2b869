import { once } from 'node:events';
import { createServer, request as forward } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { sharedSetting } from './shared-setting.ts';

/**
 * A new bucket behind a local proxy. `proxy.fault` is called for each request. It may return 404 to
 * send the proxy's own error page, or 'reset' to break off halfway through the body.
 */
export async function bucketBehindProxy() {
  const bucket = await sharedSetting('bucket');
  const proxy = { fault: (request) => void request };
  const server = createServer((request, response) => {
    const fault = proxy.fault(request);
    if (fault === 404) return void response.writeHead(404).end('<html>Not Found</html>');
    const { method, headers, url } = request;
    const onward = forward(bucket.endpoint + url, { method, headers }, async (answer) => {
      const body = await buffer(answer);
      response.writeHead(answer.statusCode, answer.headers);
      if (fault !== 'reset') return void response.end(body);
      response.write(body.subarray(0, body.length / 2), () => response.destroy());
    });
    request.pipe(onward.on('error', () => response.destroy()));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return { proxy, shared: { ...bucket, endpoint: `http://127.0.0.1:${server.address().port}` } };
}
