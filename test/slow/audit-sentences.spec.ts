import { parse } from 'csv-parse/sync';
import type { Entry } from '../../src/modules/features/audit/audit.schemas';
import { ACTIONS } from '../../src/modules/platform/audit/audit-actions';
import { restore } from '../../src/modules/app/backup/restore';
import { LANGUAGES } from '../../src/text/language';
import { emptyDatabase } from '../harness/database';
import { serverProcess } from '../harness/process';
import { RELEASES } from '../harness/releases';
import { type Member, signIn, startTeam, type Team } from '../harness/team';
import { busyOffice } from '../support/busy-office';

/** An id, JSON, a dotted or camel-cased name, or a value that was not found. */
const CODE =
  /[0-9a-f]{8}-[0-9a-f]{4}|[{}]|\b[a-z]{2,}\.[a-z]{2,}|\b[a-z]{2,}[A-Z]|undefined|null|NaN|\[object|“\?”|hub-on-shaft/;

let team: Team;
beforeAll(async () => {
  team = await startTeam();
  await busyOffice(team);
}, 120_000);

const entries = async (reader: Member, language: string): Promise<Entry[]> =>
  (await reader.get(`/audit?pageSize=200&language=${language}`).expect(200)).body.items;
const sentences = async (language: string) =>
  (await entries(team.admin, language)).map(({ sentence }) =>
    sentence.replaceAll('\u00a0', ' ').replace(/Q-\d{4}/g, 'Q'),
  );

async function expectPlainWords(reader: Member) {
  for (const language of LANGUAGES) {
    const all = await entries(reader, language);
    const read = all.flatMap(({ sentence, changes }) => [sentence, ...changes.flatMap(Object.values)]);
    expect(read.filter((text) => CODE.test(text?.replace(/\S+@\S+|\S+\.csv/g, '') ?? ''))).toEqual([]);
    // An entry that could not be worded falls back on its action's short name.
    const bare = all.filter(
      ({ action, sentence }) => !ACTIONS.has(action) || sentence.endsWith(`: ${ACTIONS.get(action)![language]}.`),
    );
    expect(bare).toEqual([]);
  }
}

test('every action is a sentence with no code in it', async () => {
  await expectPlainWords(team.admin);
  const seen = new Set((await entries(team.admin, 'en')).map(({ action }) => action));
  expect([...ACTIONS.keys()].filter((action) => !seen.has(action))).toEqual([
    'quote.sent',
    'quote.expired',
    'import.offered',
    'login.throttled',
  ]);
});

test('so is every entry that 0.1.0 wrote', async () => {
  const database = await emptyDatabase();
  await restore({ databaseUrl: database.url }, RELEASES[0].backup);
  await expectPlainWords(await signIn((await serverProcess(database)).url, RELEASES[0].read('answers').account));
});

test('sentences give names, amounts and units', async () => {
  expect(await sentences('en')).toEqual(
    expect.arrayContaining([
      'sales changed the draft of the quote Q-0001: removed line 1 (3 × RfN 7012 50x80).',
      'sales changed the configuration “Fan”: customer “Hoists”.',
      'sales made revision 2 of “Fan”: torque from 300 N·m to 350 N·m.',
      'sales tried to add an account, and was refused because their role does not allow it.',
      expect.stringContaining(
        'line 1 (“Freight”), typed price from €12.50 to €15.00; added line 2 (3 × “Pulley”, discount 60 %)',
      ),
      expect.stringContaining(
        'changed the price of RfN 7012 50x80 in the list “General”: unit price from €50.00 to €52.45.',
      ),
      expect.stringContaining('changed the part Own 50x80: rated torque from 1500 N·m to 1650.5 N·m.'),
      expect.stringContaining('added “Top speed” (When '),
    ]),
  );
  expect(await sentences('es')).toEqual(
    expect.arrayContaining([
      'sales modificó el borrador de la oferta Q-0001: quitó la línea 1 (3 × RfN 7012 50x80).',
      expect.stringContaining('en la tarifa «General»: precio unitario pasa de 50,00 € a 52,45 €.'),
    ]),
  );
});

test('the CSV has the same sentences: after its earlier columns, or in place of the codes', async () => {
  const table = async (query: string): Promise<string[][]> =>
    parse((await team.admin.get(`/audit/export.csv?${query}`).expect(200)).text, { bom: true });
  const [all, plain] = [await table('language=en'), await table('language=es&columns=plain')];
  expect(all[0].join()).toBe(
    'Entry,Time (UTC),Person,Person id,Action,Subject,Subject id,Before,After,Hash,What happened,Further details',
  );
  expect(plain[0].join()).toBe('Entrada,Hora (UTC),Persona,Acción,Objeto,Qué ocurrió,Más detalles');
  const listed = async (language: string) =>
    (await entries(team.admin, language)).map(({ sentence }) => sentence).reverse();
  expect(all.slice(1).map((row) => row[10])).toEqual(await listed('en'));
  expect(plain.slice(1).map((row) => row[5])).toEqual(await listed('es'));
  expect(plain.flat().filter((cell) => CODE.test(cell.replace(/\S+@\S+|\S+\.csv/g, '')))).toEqual([]);
});
