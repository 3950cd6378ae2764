import { expectAccessible, signIn, type Site, startSite } from './harness';

let site: Site;
beforeAll(async () => {
  site = await startSite();
});

const application = { load: { torque: 1200 }, shaft: { diameter: 50 }, hub: { material: 'Ck45', outerDiameter: 115 } };
const INQUIRY = '/configure?load.torque=1200&shaft.diameter=50&hub.material=Ck45';

test('a thin hub is red in the drawing, and every check shows its working, the failure first', async () => {
  const page = await site.newPage();
  await signIn(page, 'sales');
  await page.goto(`${INQUIRY}&hub.outerDiameter=115&part=RfN 7012 50x80`);
  const drawing = page.getByRole('img', { name: 'Section through RfN 7012 50x80' });
  expect(await drawing.locator('text[fill="#c92a2a"]').textContent()).toBe('hub Ø115 ✕');
  await page.getByText('The margin is zero at 121.3 mm.').waitFor();

  const request = { application, configuration: { part: 'RfN 7012 50x80' } };
  const { findings } = (await site.sales.post('/check', request).expect(200)).body;
  const checks = page.locator('section', { has: page.getByRole('heading', { name: 'Checks' }) }).locator('details');
  expect(await checks.first().innerText()).toMatch(/^Hub strength[^]*80 · √\(\(300 \+ 1 · 118\)/);
  await page.getByRole('button', { name: 'Show all the working' }).click();
  const texts = await checks.allInnerTexts();
  for (const { title, source } of findings) {
    expect(texts.find((text) => text.startsWith(title))).toContain(`Source of the rule: ${source}`);
  }
  await expectAccessible(page);
});

test('a borrowed rating names its lender, in Spanish and inches, on a tablet', async () => {
  const page = await site.newPage({ locale: 'es-ES', viewport: { width: 768, height: 1024 } });
  await page.addInitScript(`localStorage.setItem('hubfit.system', 'inch')`);
  await signIn(page, 'sales');
  await page.goto(`${INQUIRY}&part=CAL-PA 50/80`);
  await page.getByText('Tomados de RfN 7012 50x80').waitFor();
  await page.getByText('Los números de las fórmulas son métricos').waitFor();
  await page.getByText('Punto de trabajo: 885,1 lbf·ft').waitFor();
  expect(await page.getByRole('img', { name: 'Sección de CAL-PA 50/80' }).textContent()).toContain('eje Ø1,969');
  await expectAccessible(page);
});
