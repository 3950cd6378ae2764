import { readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { REFERENCE } from '../harness/client';
import { pagesOf } from '../harness/pdf';
import { expectAccessible, signIn, type Site, startSite } from './harness';

let site: Site;
beforeAll(async () => {
  site = await startSite();
});

const THIN_HUB = `shaft.diameter=50&shaft.material=Ck45&load.torque=900&hub.material=Ck45&hub.length=36&hub.shapeFactor=0.6&hub.outerDiameter=112`;
const LOW_TORQUE_ONLY = {
  title: { en: 'High torque', es: 'Par alto' },
  require: { all: [{ fact: 'load.torque', operator: 'lessThanInclusive', value: 800 }] },
  severity: 'fail',
  message: { en: 'Nothing above 800 N·m is sold.', es: 'No se vende nada por encima de 800 N·m.' },
  source: 'own',
};

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const heading = (page: Page, name: string | RegExp) => page.getByRole('heading', { name, exact: true });
const input = (page: Page, name: string) => page.getByRole('textbox', { name, exact: true });
const total = (page: Page, amount: string) => page.getByRole('definition').getByText(amount).waitFor();

async function open(who: Parameters<typeof signIn>[1], path: string, locale = 'en-GB') {
  const page = await site.newPage({ locale });
  await signIn(page, who);
  await page.goto(path);
  return page;
}

test('a thin hub is quoted, waived, signed off and issued, and a change of rule then names its quote', async () => {
  const list = (await site.admin.post('/price-lists', { name: 'Standard' }).expect(201)).body;
  for (const price of [{ unitPrice: '40' }, { unitPrice: '36.50', minQuantity: 10 }]) {
    await site.admin.post('/prices', { listId: list.id, reference: REFERENCE, ...price }).expect(201);
  }

  const sales = await open('sales', `/configure?${THIN_HUB}`);
  await button(sales, `Choose ${REFERENCE}`).click();
  await button(sales, 'Add to a new quote').click();
  await sales.getByRole('combobox', { name: 'Customer', exact: true }).fill('Drums <b>&</b> Belts');
  await sales.getByRole('option', { name: /^Create/ }).click();
  await heading(sales, 'Quote for Drums <b>&</b> Belts').waitFor();
  const path = new URL(sales.url()).pathname;
  const read = async () => (await site.sales.get(path).expect(200)).body;
  await input(sales, 'Tax').fill('21');
  await input(sales, 'Quantity').fill('11');
  await input(sales, 'Unit price').fill('cheap');
  await sales.keyboard.press('Enter');
  await sales
    .getByRole('group', { name: 'Line 1' })
    .getByText(/is not a number/)
    .waitFor();
  await input(sales, 'Unit price').fill('30.125');
  await button(sales, 'Send for approval').click();
  await heading(sales, 'Waiting for approval').waitFor();
  await sales.getByText('€36.50 each from 10 units').waitFor();
  expect(await button(sales, 'Issue…').count()).toBe(0);
  await expectAccessible(sales);

  const engineer = await open('engineer', '/reviews');
  await engineer.getByRole('link', { name: /^Inquiry of/ }).click();
  await button(engineer, 'Approve and sign').click();
  await engineer.getByLabel('Reason for waiving “Hub form”').fill('The end disc stiffens the hub.');
  await engineer.getByLabel('Your password').fill(site.engineer.password);
  await button(engineer, 'Sign').click();
  await heading(engineer, 'Approved').waitFor();
  await engineer.close();

  // A Spanish page sends the stored 30.125 back, over a colleague's newer version.
  const admin = await open('admin', path, 'es-ES');
  expect(await input(admin, 'Precio unitario').inputValue()).toBe('30,125');
  await site.sales.put(path, { version: (await read()).version, title: 'Head drum', notes: 'Ex works.' }).expect(200);
  await input(admin, 'Título').fill('Tambor');
  await admin.getByRole('alert').getByText('Head drum').waitFor();
  await button(admin, 'Línea libre').click();
  await input(admin, 'Precio unitario').nth(1).fill('1.200,5');
  await button(admin, 'Conservar lo mío').click();
  await total(admin, '1853,57 €');
  await button(admin, 'Dar el visto bueno').click();
  await heading(admin, 'Lista para emitir').waitFor();

  await sales.reload();
  await button(sales, 'Issue…').click();
  await button(sales, 'Issue the quote').click();
  await heading(sales, /\d{4}-0001$/).waitFor();
  // 11 × 30.125 rounds up to 331.38; with 1200.50 of freight, 21 % is 321.6948.
  const cents = { net: '1531.88', tax: '321.69', total: '1853.57' };
  const issued = await read();
  expect(issued).toMatchObject({ status: 'issued', title: 'Tambor', notes: 'Ex works.', ...cents });
  const shown = Object.values(cents).map((amount) => `€${amount}`);
  expect(await sales.getByRole('group', { name: 'Totals' }).getByRole('definition').allTextContents()).toEqual(shown);
  const [download] = await Promise.all([
    sales.waitForEvent('download'),
    sales.getByRole('link', { name: 'PDF for the customer' }).click(),
  ]);
  const printed = (await pagesOf(readFileSync(await download.path()))).join(' ');
  for (const words of [issued.number, ...shown]) expect(printed).toContain(words);
  await sales.setViewportSize({ width: 390, height: 800 });
  await expectAccessible(sales);

  const { id, version } = (await site.admin.post('/rulebooks', { note: 'Less torque' }).expect(201)).body;
  await site.admin.patch(`/rulebooks/${id}`, { version, rules: { 'high-torque': LOW_TORQUE_ONLY } }).expect(200);
  await admin.goto(`/rules/${id}?tab=impact`);
  const touched = admin.getByRole('region', { name: 'Ofertas abiertas' });
  expect(await touched.getByRole('link', { name: issued.number }).getAttribute('href')).toBe(path);
  expect(await touched.textContent()).toMatch(/Emitida.*Línea 1.*pasa a/);
}, 120_000);
