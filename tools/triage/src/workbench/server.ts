import { builtPath } from '@lexmill/datasets';
import { InputError } from '@lexmill/io';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { MARKUP } from './markup.js';
import { call, Refusal } from './requests.js';
import type { Session } from './session.js';

/** In bytes. A list of rows may name every row of the queue. */
const LARGEST_BODY = { usual: 16_384, ofRows: 4 << 20 };

const HEADERS = {
  'content-security-policy':
    "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src data:; " +
    "base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
  'cross-origin-resource-policy': 'same-origin',
  'x-content-type-options': 'nosniff',
  'referrer-policy': 'same-origin',
  'cache-control': 'no-store',
};

/** Another site can reach loopback by pointing its own name at it, or by making the browser send a request. */
function refuseStrangers({ headers: { host, origin }, socket }: IncomingMessage): void {
  const [, name, port = '80'] = /^(127\.0\.0\.1|localhost)(?::(\d+))?$/i.exec(host ?? '') ?? [];
  if (!name || Number(port) !== socket.localPort)
    throw new Refusal(403, 'the workbench answers only on its own address');
  if (origin !== undefined && origin !== `http://${host}`)
    throw new Refusal(403, 'the workbench answers only its own page');
}

async function readBody(request: IncomingMessage): Promise<Record<string, unknown>> {
  // A form on another site cannot send this type, and a script there must ask first.
  if (!/^application\/json\s*(;|$)/i.test(request.headers['content-type'] ?? ''))
    throw new Refusal(415, 'send application/json');
  const largest = /^\/api\/(decide-many|regroup)/.test(request.url!)
    ? LARGEST_BODY.ofRows
    : LARGEST_BODY.usual;
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request) if ((size += chunk.length) <= largest) chunks.push(chunk);
  if (size > largest) throw new Refusal(413, 'the text is too long');
  try {
    return { ...JSON.parse(Buffer.concat(chunks).toString()) };
  } catch {
    throw new Refusal(400, 'the request is not JSON');
  }
}

/** Listens on loopback only. Port 0 takes any free one. */
export async function serveWorkbench(
  session: Session,
  port: number,
): Promise<{ server: Server; url: string }> {
  const pages = new Map([
    ['/', { type: 'text/html', body: MARKUP }],
    [
      '/workbench.js',
      { type: 'text/javascript', body: readFileSync(builtPath('workbench.page.js'), 'utf8') },
    ],
    [
      '/workbench.css',
      { type: 'text/css', body: readFileSync(builtPath('workbench-style.page.css'), 'utf8') },
    ],
  ]);

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const send = (status: number, type: string, body: string): void => {
      response.writeHead(status, { ...HEADERS, 'content-type': `${type}; charset=utf-8` }).end(body);
    };
    try {
      refuseStrangers(request);
      const [path] = request.url!.split('?');
      if (request.method === 'POST') {
        return send(
          200,
          'application/json',
          JSON.stringify(await call(session, path, await readBody(request))),
        );
      }
      if (request.method !== 'GET' && request.method !== 'HEAD') throw new Refusal(405, 'use GET or POST');
      const page = pages.get(path);
      if (!page) throw new Refusal(404, 'there is no such page');
      send(200, page.type, page.body);
    } catch (error) {
      const status = error instanceof Refusal ? error.status : error instanceof InputError ? 422 : 500;
      if (status === 500 && !request.errored) console.error('lexmill: this is a bug in lexmill:', error);
      send(
        status,
        'text/plain',
        status === 500 ? 'lexmill failed; see its terminal' : (error as Error).message,
      );
    }
  }

  const server = createServer(answer).listen(port, '127.0.0.1');
  try {
    await once(server, 'listening');
  } catch (error) {
    const cause = (error as NodeJS.ErrnoException).code === 'EADDRINUSE' ? 'is in use' : 'cannot be opened';
    throw new InputError(`port ${port} ${cause}; choose another with --port`);
  }
  return { server, url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/` };
}
