import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { writeSite } from '@treemax/leaderboard';
import { site } from '@treemax/runner/internal';
import type { Display, Resolved, SITE } from '@treemax/runner/internal/options';
import sirv from 'sirv';
import { print } from '../terminal/output.ts';
import { watchers } from '../terminal/watchers.ts';

const PREFERRED_PORT = 4321;

export default async function (
  options: Resolved<typeof SITE>,
  { serve }: Display<typeof SITE>,
): Promise<void> {
  const { out, base } = options;
  await site({ ...options, ...watchers }, writeSite);
  print(
    `The site is in ${out}.${serve ? '' : ' Serve that folder, or add --serve to view it on localhost.'}`,
  );
  if (serve) await serveFolder(out, base);
}

async function serveFolder(folder: string, base = ''): Promise<void> {
  const prefix = `/${base}`.replace(/\/+/g, '/').replace(/\/$/, '');
  const serveFile = sirv(folder, { dev: true });
  const server = createServer((request, response) => {
    if (request.url?.startsWith(`${prefix}/`)) request.url = request.url.slice(prefix.length);
    serveFile(request, response);
  });
  await new Promise<void>((resolve, reject) => {
    server.once('listening', resolve);
    // Port 0 takes any that is free.
    server.once('error', () => server.once('error', reject).listen(0, 'localhost'));
    server.listen(PREFERRED_PORT, 'localhost');
  });
  print(
    `Open http://localhost:${(server.address() as AddressInfo).port}${prefix}/ in a browser. Ctrl-C stops.`,
  );
}
