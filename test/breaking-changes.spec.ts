import { breakingChanges } from './support/breaking-changes';

const json = (name) => ({ content: { 'application/json': { schema: { $ref: `#/components/schemas/${name}` } } } });

function changesAfter(edit) {
  const api = () => {
    const route = {
      'x-access': ['sales', 'admin'],
      parameters: [{ name: 'q', in: 'query', required: false, schema: { type: 'string' } }],
      requestBody: json('Request'),
      responses: { 200: json('Answer') },
    };
    const request = {
      type: 'object',
      required: ['torque'],
      properties: {
        torque: { anyOf: [{ type: 'number', minimum: 0, maximum: 100 }, { type: 'string' }] },
        rankBy: { type: 'string', enum: ['size', 'price'] },
        all: { type: 'array', items: { $ref: '#/components/schemas/Request' } },
      },
    };
    const answer = {
      type: 'object',
      required: ['verdict'],
      properties: {
        verdict: { type: 'string', enum: ['pass', 'fail'] },
        values: { type: 'object', additionalProperties: { anyOf: [{ type: 'number' }, { type: 'null' }] } },
      },
    };
    const open = { 'x-access': 'anyone' };
    const paths = { '/check': { post: route, get: open } };
    const components = { schemas: { Request: request, Answer: answer } };
    return { paths, components, route, open, request, answer, asked: request.properties, told: answer.properties };
  };
  const today = api();
  edit(today);
  return breakingChanges(api(), today);
}

test.each([
  ['removed', ({ paths }) => delete paths['/check'].post],
  ['narrower access', ({ route }) => route['x-access'].pop()],
  ['narrower access', ({ open }) => (open['x-access'] = 'signed-in')],
  ['narrower access', ({ open }) => (open['x-access'] = ['admin'])],
  ['?q: removed', ({ route }) => route.parameters.pop()],
  ['?q: now required', ({ route }) => (route.parameters[0].required = true)],
  ['200: removed', ({ route }) => (route.responses = { 201: route.responses[200] })],
  ['request: application/json removed', ({ route }) => delete route.requestBody],
  ['request.rankBy: removed', ({ asked }) => delete asked.rankBy],
  ['request.rankBy: now required', ({ request }) => request.required.push('rankBy')],
  ['request.rankBy: "price" removed', ({ asked }) => asked.rankBy.enum.pop()],
  ['request.torque: no longer string', ({ asked }) => asked.torque.anyOf.pop()],
  ['request.torque: no longer number', ({ asked }) => (asked.torque.anyOf[0].type = 'integer')],
  ['request.torque: narrower minimum', ({ asked }) => (asked.torque.anyOf[0].minimum = 1)],
  ['request.torque: narrower maximum', ({ asked }) => (asked.torque.anyOf[0].maximum = 99)],
  ['request.torque: narrower pattern', ({ asked }) => (asked.torque.anyOf[1].pattern = '^1')],
  ['request.torque: now limited to a list of values', ({ asked }) => (asked.torque.anyOf[1].enum = ['1'])],
  ['request.all: narrower maxItems', ({ asked }) => (asked.all.maxItems = 5)],
  ['request: other fields are gone', ({ request }) => (request.additionalProperties = false)],
  ['200.values: removed', ({ told }) => delete told.values],
  ['200.verdict: now optional', ({ answer }) => answer.required.pop()],
  ['200.verdict: "fail" removed', ({ told }) => told.verdict.enum.pop()],
  ['200.verdict: "fail" removed', ({ told }) => (told.verdict = { type: 'string', examples: ['pass'] })],
  ['200.verdict: may now be null', ({ told }) => (told.verdict = { anyOf: [told.verdict, { type: 'null' }] })],
  ['200.values[]: may now be string', ({ told }) => told.values.additionalProperties.anyOf.push({ type: 'string' })],
])('catches "%s"', (change, edit) => {
  expect(changesAfter(edit)[0]?.replace(/^\w+ \/check: /, '')).toBe(change);
});

test('lets an API grow', () => {
  const changes = changesAfter(({ paths, route, request, asked, told }) => {
    paths['/select'] = { post: route };
    route['x-access'] = 'signed-in';
    route.parameters.push({ name: 'page', in: 'query', schema: { type: 'string' } });
    request.required = [];
    asked.limit = { type: 'integer' };
    asked.rankBy.enum.push('margin');
    asked.torque.anyOf[0].maximum = 200;
    told.note = { type: 'string' };
    told.verdict.enum.push('review');
    told.values.additionalProperties = { type: 'number' };
  });
  expect(changes).toEqual([]);
});
