import { getIntrospectionQuery } from 'graphql';
import request from 'supertest';
import { MAX_ALIASES, MAX_BODY_BYTES, MAX_DEPTH, MAX_TOKENS } from '../../api/limits.ts';
import { runSql } from '../harness/database.ts';
import { useSite } from '../harness/site.ts';

const site = useSite({ hasWorker: false });

const post = () => request(site.url).post('/graphql');
const repeat = (count, write) => Array.from({ length: count }, (_, i) => write(i)).join(' ');

test('/healthz answers, and so does introspection', async () => {
  await request(site.url).get('/healthz').expect(200);
  expect(await site.anonymous.getError(getIntrospectionQuery())).toBeNull();
});

test('the explorer is one page that may load nothing from elsewhere', async () => {
  const { text, headers } = await request(site.url).get('/explorer').expect(200);
  expect(text).toContain('<title>Tailbound API</title>');
  expect(text.match(/<script src=|<link [^>]*href="http/)).toBeNull();
  expect(headers['content-security-policy']).toContain("connect-src 'self'");
});

test.each([
  ['broken JSON', () => post().type('json').send('{"query":'), 400],
  ['no body', () => post().type('json'), 400],
  ['a form', () => post().type('form').send('query={viewer{id}}'), 400],
  ['a batch', () => post().send([{ query: '{ __typename }' }]), 400],
  ['too large a body', () => post().send({ query: ' '.repeat(MAX_BODY_BYTES) }), 413],
])('%s is refused with a code', async (_name, send, status) => {
  const { body } = await send().expect(status);
  expect(body.errors[0].extensions).toEqual({ code: 'BAD_REQUEST' });
});

test.each([
  ['a syntax error', '{', 'GRAPHQL_PARSE_FAILED', /Syntax Error/],
  ['an unknown field', '{ viewr }', 'GRAPHQL_VALIDATION_FAILED', /Did you mean "viewer"/],
  [
    'a missing variable',
    'query ($s: String!) { course(slug: $s) { id } }',
    'BAD_USER_INPUT',
    /\$s/,
  ],
  ['too many tokens', `{ ${repeat(MAX_TOKENS, () => 'a')} }`, 'GRAPHQL_PARSE_FAILED', /tokens/],
  ['NUL in a slug', '{ course(slug: "\\u0000") { id } }', 'NOT_FOUND', /no course/],
  [
    'a negative page size',
    '{ viewer { tokens(first: -1) { nodes { id } } } }',
    'BAD_USER_INPUT',
    /first/,
  ],
  [
    'a broken cursor',
    '{ viewer { tokens(after: "x") { nodes { id } } } }',
    'BAD_USER_INPUT',
    /cursor/,
  ],
  [
    'a cursor that holds no id',
    `{ viewer { tokens(after: "${btoa('GPC:S:x')}") { nodes { id } } } }`,
    'BAD_USER_INPUT',
    /cursor/,
  ],
])('%s is explained', async (_name, query, code, message) => {
  expect(await site.admin.getError(query)).toEqual({
    code,
    message: expect.stringMatching(message),
  });
});

test.each([
  ['Aliases', `{ ${repeat(MAX_ALIASES + 1, (i) => `a${i}: viewer { id }`)} }`],
  ['depth', `${'{ a '.repeat(MAX_DEPTH + 1)}${'}'.repeat(MAX_DEPTH + 1)}`],
])('the limit on %s holds over HTTP and WebSocket', async (limit, query) => {
  const [overSocket] = await Array.fromAsync(site.admin.subscribe(query));
  for (const { errors } of [await site.admin.send(query), overSocket]) {
    expect(errors.map(({ message }) => message).join()).toContain(`${limit} limit`);
  }
});

test.each([
  ['a resolver', 'BundledSet'],
  ['authentication', 'Token'],
])('an internal error in %s is masked, and logged with the request id', async (_where, table) => {
  const { databaseUrl } = site.settings;
  await runSql(databaseUrl, `ALTER TABLE "${table}" RENAME TO hidden`);
  const { body, headers } = await post()
    .auth(site.admin.token, { type: 'bearer' })
    .send({ query: '{ bundledSets { slug } }' });
  await runSql(databaseUrl, `ALTER TABLE hidden RENAME TO "${table}"`);

  const requestId = headers['x-request-id'];
  expect(body.errors[0].extensions).toEqual({ code: 'INTERNAL_SERVER_ERROR', requestId });
  expect(JSON.stringify(body)).not.toContain(table);
  expect(site.logLines.find((line) => line.requestId === requestId).err.message).toContain(table);
});

test("a subscription may bring its token the explorer's way", async () => {
  const query = 'subscription { submissionUpdated(id: "none") { progress { trials } } }';
  const headers = { Authorization: `Bearer ${site.admin.token}` };
  const [{ errors }] = await Array.fromAsync(site.anonymous.subscribe(query, {}, { headers }));
  expect(errors[0].extensions.code).toBe('NOT_FOUND');
});
