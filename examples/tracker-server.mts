// Serves invented issues on this machine alone, and runs tracker.mts against them.
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';

const at = (day: number) => `2026-03-${day}T08:00:00+01:00`;

const issueOf = (number: number, fields: object) => ({
  number,
  title: `Issue ${number}`,
  state: 'open',
  user: { login: 'reporter', id: 1 },
  assignee: null,
  labels: ['bug'],
  created_at: at(20 - number),
  closed_at: null,
  location: null,
  events: [],
  ...fields,
});

const PAGES = [
  [
    issueOf(1, { labels: [{ name: 'docs', color: 'blue' }, 'bug'], assignee: { login: 'fixer' }, location: [1.5, -2] }),
    issueOf(2, {
      state: 'closed',
      closed_at: at(21),
      events: [{ type: 'issue.closed', created_at: at(21), state_reason: 'done' }],
    }),
  ],
  [issueOf(3, { user: null, events: [{ type: 'issue.pinned', by: 'fixer' }] })],
];

const server = createServer(async (request, response) => {
  if (request.method === 'PATCH') {
    const patch = (await json(request)) as object;
    console.log('server got', request.url, JSON.stringify(patch));
    return response.end(JSON.stringify(issueOf(Number(request.url?.split('/').pop()), patch)));
  }
  const isFirst = request.url === '/issues';
  if (isFirst) response.setHeader('link', `<${process.env.API}/issues?page=2>; rel="next"`);
  return response.end(JSON.stringify(PAGES[isFirst ? 0 : 1]));
});
await once(server.listen(0, '127.0.0.1'), 'listening');
process.env.API = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
await import('./tracker.mjs');
server.close();
server.closeAllConnections();
