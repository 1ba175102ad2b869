import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { pipeline } from 'node:stream';

/** A load balancer at its least helpful: it sends each path's requests to the servers in turn. */
export async function startBalancer(servers) {
  const turns = new Map();
  const balancer = createServer((incoming, outgoing) => {
    const { method, headers, url } = incoming;
    // All the steps of an import count as one path.
    const path = url.startsWith('/api/imports') ? 'imports' : url.split('?')[0];
    const turn = turns.get(path) ?? turns.size;
    turns.set(path, turn + 1);

    const forwarded = request(servers[turn % servers.length].url + url, { method, headers });
    forwarded.on('response', (answer) => {
      outgoing.writeHead(answer.statusCode, answer.headers);
      pipeline(answer, outgoing, () => undefined);
    });
    forwarded.on('error', () => outgoing.destroy());
    outgoing.on('close', () => forwarded.destroy());
    incoming.pipe(forwarded);
  });
  await once(balancer.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${balancer.address().port}`,
    stop() {
      balancer.close().closeAllConnections();
    },
  };
}
