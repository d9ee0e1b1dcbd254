// A client of an issue tracker's API. `API` is the server's address, and tracker-server.mts starts one.
import { codec, Field, MaybeTR, Nothing, Type, type OutputOf } from 'es-typeclasses/prelude';
import { descending, filterMap, groupOn, minimumOn, sort, sortOn } from 'es-typeclasses/pure';

const User = Field.of(MaybeTR, { login: String });
const Label = Field.oneOf(String, Field.stored(String, { as: { name: String }, read: ({ name }) => name }));
const Event = Type('Event', [
  { 'issue.closed': { createdAt: Date, stateReason: String } },
  { 'issue.labeled': { createdAt: Date, label: String } },
  { Unknown: { type: String } },
]);
const Issue = {
  number: Number,
  title: String,
  state: Field.oneOf('open', 'closed'),
  labels: [Label],
  assignee: User,
  author: Field.key('user', User),
  createdAt: Date,
  closedAt: Field.of(MaybeTR, Date),
  location: Field.oneOf([Number, Number], null),
  events: [Event],
};
const issueCodec = codec(Issue, { keys: 'snake_case', otherwise: 'Unknown' });
const pages = codec([issueCodec]);
const { state, labels, assignee } = Issue;
const patches = codec({ state, stateReason: String, labels, assignee }, { keys: 'snake_case' });

async function request(url: string, init?: RequestInit) {
  const response = await fetch(url, init);
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  const next = response.headers.get('link')?.match(/<([^>]+)>; rel="next"/)?.[1];
  return { text: await response.text(), next };
}
const issues: OutputOf<typeof Issue>[] = [];
for (let url: string | undefined = `${process.env.API}/issues`; url;) {
  const { text, next } = await request(url);
  issues.push(...pages.fromText(text).orThrow());
  url = next;
}

const open = issues.filter((issue) => issue.state === 'open');
const byLabel = groupOn(sort(open.flatMap((issue) => issue.labels)), String);
for (const [label, all] of sortOn(
  byLabel,
  descending(([, uses]) => uses.length),
))
  console.log(`label ${label}: ${all.length}`);

const loginOf = (user: OutputOf<typeof User>, nobody: string) => user.maybe(nobody, ({ login }) => login);
const oldestOf = (some: typeof issues) => minimumOn(some, (issue) => issue.createdAt);
const byAssignee = groupOn(open, (issue) => loginOf(issue.assignee, '(nobody)'));
for (const [who, own] of sortOn(byAssignee, ([name]) => name)) {
  const { number, author, location } = oldestOf(own).fromJust();
  console.log(`oldest ${who}: #${number} by ${loginOf(author, 'ghost')} at ${location}`);
}

const days = sort(filterMap(issues, (it) => it.closedAt.map((at) => (+at - +it.createdAt) / 864e5)));
console.log(`median days to close: ${(days[(days.length - 1) >> 1]! + days[days.length >> 1]!) / 2}`);
const events = issues.flatMap((issue) => issue.events);
const unknown = events.flatMap((event) => (event instanceof Event.Unknown ? event.type : []));
console.log(`unknown events: ${unknown}`);

const stale = oldestOf(open).toNullable();
if (stale) {
  const patch = patches.toPlain({
    state: 'closed',
    stateReason: 'not_planned',
    labels: [...stale.labels, 'stale'],
    assignee: Nothing,
  });
  const init = { method: 'PATCH', body: JSON.stringify(patch) };
  const { text } = await request(`${process.env.API}/issues/${stale.number}`, init);
  const saved = issueCodec.fromText(text).orThrow();
  console.log(`patched #${saved.number}: ${saved.state} ${saved.labels}`);
}
