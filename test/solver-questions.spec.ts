import { optionsResultSchema } from '../src/solver/questions/options';
import { replacementsResultSchema } from '../src/solver/questions/replacements';
import { limitsResultSchema } from '../src/solver/questions/load-limits';
import { whyNotResultSchema } from '../src/solver/questions/why-not';
import { checkOf, inquiry, REFERENCE } from './harness/client';
import { emptyDatabase } from './harness/database';
import { serverProcess, type ServerProcess } from './harness/process';

let server: ServerProcess;
beforeAll(async () => {
  server = await serverProcess(await emptyDatabase());
});

const post = (route: string, request: object) => server.http.post(`/api/v1/${route}`).send(request);
const answer = async (route: string, request: object) => (await post(route, request).expect(200)).body;

test('a diameter is an option exactly when select has a solution for it', async () => {
  const application = inquiry(1200);
  const { shaftDiameters } = optionsResultSchema.parse(await answer('options', { application }));
  for (const solvable of [true, false]) {
    const { value } = shaftDiameters.find((option) => option.solvable === solvable)!;
    const shaft = { ...application.shaft, diameter: value };
    const { counts } = await answer('select', { application: { ...application, shaft } });
    expect(counts.pass + counts.review > 0).toBe(solvable);
  }
});

test('the fix of why-not is the limit at which check turns', async () => {
  const why = whyNotResultSchema.parse(await answer('why-not', { application: inquiry(5000), part: REFERENCE }));
  const { value } = limitsResultSchema.parse(await answer('limits', checkOf(5000))).maxTorque!;
  expect(why).toMatchObject({ offered: false, fixes: [{ changes: { 'load.torque': value } }] });
  expect((await answer('check', checkOf(value))).verdict).toBe('pass');
  expect((await answer('check', checkOf(value + 1))).verdict).toBe('fail');
});

test("replacements are found from a loose reference, in the reader's language", async () => {
  const { body } = await post('replacements', { reference: 'rfn7012 50-80' }).set('Accept-Language', 'es').expect(200);
  const { original, replacements } = replacementsResultSchema.parse(body);
  expect(original?.reference).toBe(REFERENCE);
  expect(replacements[0]).toMatchObject({ reference: 'CAL-PA 50/80', build: 'same' });
  expect(replacements[1]).toMatchObject({
    reference: 'SAPL-D4-50x80',
    cautions: [
      'Es de otra construcción: su longitud es muy distinta.',
      'Es más larga.',
      'No tiene valor nominal de flexión.',
    ],
  });
});

test.each([
  ['options', { application: { hub: { material: 'Ck54' } } }, 'application.hub.material'],
  ['why-not', { application: inquiry(500) }, 'part'],
  ['limits', checkOf(-1), 'application.load.torque'],
  ['replacements', {}, 'reference'],
])('%s names the field of a bad request', async (route, request, field) => {
  expect((await post(route, request).expect(400)).body.errors).toMatchObject([{ field }]);
});
