import { checkOf } from '../harness/client';
import { pagesOf } from '../harness/pdf';
import { startTeam, type Team } from '../harness/team';

let team: Team;
beforeAll(async () => {
  team = await startTeam();
});

async function reportPages(fields: object): Promise<string[]> {
  const saved = await team.sales
    .post('/configurations', { name: 'Piñón <b>', ...checkOf(1000), ...fields })
    .expect(201);
  const { body } = await team.sales.get(`/configurations/${saved.body.id}/report.pdf`).responseType('blob').expect(200);
  return pagesOf(body);
}

test("a report's last page is the workshop drawing", async () => {
  const pages = await reportPages({});
  for (const said of ['Workshop drawing', 'Piñón <b>', 'Ø80 H8 (+0.046/0)', 'Ø160', '20 min.', 'UNSIGNED'])
    expect(pages[pages.length - 1]).toContain(said);
});

test('a report whose drawing is refused says why', async () => {
  const part = { reference: 'X 50', kind: 'locking-assembly', innerDiameter: 50, outerDiameter: 80 };
  const text = (await reportPages({ configuration: { part } })).join(' ');
  expect(text).toMatch(/No workshop drawing X 50 cannot be drawn or modelled without its overall length/);
});
