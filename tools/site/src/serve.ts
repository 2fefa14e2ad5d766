import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';
import { OUTPUT } from './paths.js';

const BASE = '/enumbers/';

/** Serves the site to this machine alone, under a path as GitHub Pages does. Port 0 takes any that is free. */
export async function serve(port: number): Promise<{ server: Server; url: string }> {
  const files = sirv(OUTPUT, { dev: true });
  const server = createServer((request, response) => {
    if (request.url?.startsWith(BASE)) {
      request.url = request.url.slice(BASE.length - 1);
      files(request, response);
    } else response.writeHead(302, { location: BASE }).end();
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return { server, url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${BASE}` };
}
