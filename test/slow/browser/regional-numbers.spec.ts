import type { Page } from 'playwright-core';
import { REFERENCE } from '../../harness/client';
import { eventually } from '../../harness/eventually';
import { expectAccessible, signIn, type Site, startSite } from '../../browser/harness';

let site: Site;
beforeAll(async () => {
  site = await startSite({ demo: true });
});

async function open(locale: string, path: string, choices: Record<string, string> = {}) {
  const page = await site.newPage({ locale });
  await page.addInitScript(
    Object.entries(choices)
      .map(([name, value]) => `localStorage.setItem('hubfit.${name}', '${value}');`)
      .join(''),
  );
  await signIn(page, 'admin');
  await page.goto(path);
  return page;
}

const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true });
const input = (page: Page, name: string | RegExp) => page.getByRole('textbox', { name, exact: true });
const question = (page: Page) => page.getByRole('group', { name: '¿Cuál quiere decir?' });
const kept = (page: Page, name: string) => new URL(page.url()).searchParams.get(name);
const DRIVE = '/configure?shaft.diameter=50&load.torque=500&hub.material=Ck45';

test('in Mexico, 9,000 is asked about on a Spanish page and read on an English one', async () => {
  const page = await open('es-MX', DRIVE);
  await page.getByRole('article').first().waitFor();
  await input(page, 'Par').fill('9,000');
  await page.getByText('¿Miles o decimales?').waitFor();
  expect(await page.getByRole('article').count()).toBe(0);
  await page.reload();
  expect(await question(page).getByRole('button').first().innerText()).toBe('9000');
  await expectAccessible(page);
  await button(page, '9000').click();
  await eventually(async () => expect(kept(page, 'load.torque')).toBe('9000'));
  expect(await input(page, 'Par').inputValue()).toBe('9000');

  const english = await open('es-MX', DRIVE, { language: 'en' });
  await input(english, 'Torque').fill('9,000');
  await eventually(async () => expect(kept(english, 'load.torque')).toBe('9000'));
});

test('no price is stored until its typist has said which it is', async () => {
  const list = (await site.admin.post('/price-lists', { name: 'Norte', currency: 'MXN' }).expect(201)).body;
  const page = await open('es-MX', `/prices/${list.id}`);
  await button(page, /^(Nuevo precio|Añadir.*precio)/)
    .first()
    .click();
  await input(page, /^Referencia/).fill(REFERENCE);
  await input(page, /^Precio/).fill('1,200');
  const save = async () =>
    (await Promise.all([page.waitForResponse('**/api/v1/prices'), button(page, 'Guardar').click()]))[0];
  expect((await save()).status()).toBe(400);
  await button(page, '1200').click();
  expect(Number((await (await save()).json()).unitPrice)).toBe(1200);

  const lines = [{ description: 'Montaje', quantity: 1, unitPrice: '1.375' }];
  const quote = (await site.admin.post('/quotes', { customer: { name: 'Norte' }, currency: 'MXN', lines }).expect(201))
    .body;
  await page.goto(`/quotes/${quote.id}`);
  expect(await input(page, 'Precio unitario').inputValue()).toBe('1,3750');
  await input(page, 'Precio unitario').fill('2.500');
  await question(page).waitFor();
  await button(page, '2,5').click();
  await eventually(async () => expect((await site.admin.get(`/quotes/${quote.id}`)).body.net).toBe('2.50'));
});

test("pasted rows are asked about, with the region's mark first", async () => {
  for (const locale of ['es-ES', 'es-MX']) {
    const page = await open(locale, '/inquiries');
    await input(page, /^O pegue/).fill('Diámetro del eje\tPar\n50\t1.200');
    await button(page, 'Leer las filas').click();
    const likely = button(page, locale === 'es-ES' ? /^La coma/ : /^El punto/);
    expect(await likely.getAttribute('data-variant')).toBe('filled');
    await button(page, /^La coma/).click();
    await page.waitForURL('**/inquiries/*');
    const run = async () => (await site.admin.get(new URL(page.url()).pathname)).body;
    await eventually(async () => expect(await run()).toMatchObject({ mapping: { decimalMark: ',' }, problems: [] }));
  }
});

test('in inches, a size is found, a torque can be set, and what is saved reopens as it was typed', async () => {
  const page = await open('en-US', '/configure?load.speed=400&hub.material=Ck45&kind=ring-pair', { system: 'inch' });
  await input(page, 'Shaft diameter').fill('1.969');
  await input(page, 'Power').fill('29.5');
  await page.getByText(/1.969 in \(shaft diameter\) was taken as 50 mm/).waitFor();
  await button(page, 'Choose DEMO-RP 50x58').click();
  const torque = await input(page, 'Wrench torque').inputValue();
  expect(torque).toMatch(/^\d+(\.\d)?$/);
  await page.getByText(`${torque} lbf·ft each`).waitFor();
  const save = async () => {
    await button(page, /^Save.*…$/).click();
    const [response] = await Promise.all([
      page.waitForResponse((each) => each.url().includes('/configurations') && each.request().method() !== 'GET'),
      page.getByRole('dialog').locator('[type=submit]').click(),
    ]);
    return response.json();
  };
  const saved = await save();
  expect(saved.result).toMatchObject({
    application: { shaft: { diameter: 50 } },
    shown: { wrenchTorque: `${torque} lbf·ft` },
  });

  await page.goto(`/configure?edit=${saved.id}`);
  await eventually(async () => expect(await input(page, 'Power').inputValue()).toBe('29.5'));
  expect(await input(page, 'Wrench torque').inputValue()).toBe(torque);
  expect((await save()).revision).toEqual(saved.revision);
});
