import type { Page } from 'playwright-core';
import { expectAccessible, signIn, type Site, startSite } from '../../browser/harness';
import { REFERENCE } from '../../harness/client';
import { quoting } from '../../harness/quoting';

let site: Site;
beforeAll(async () => {
  site = await startSite();
});

const shows = (page: Page, words: string | RegExp) => page.getByText(words).first().waitFor();

test("an admin gives a maker's discount, types a cost and signs off on a margin that sales do not see", async () => {
  const list = (await site.admin.post('/price-lists', { name: 'General', currency: 'EUR' }).expect(201)).body;
  await site.admin.post('/prices', { listId: list.id, reference: REFERENCE, unitPrice: 100, cost: 60 }).expect(201);
  const { draft } = quoting(() => site);
  const quote = await draft([
    { reference: REFERENCE, quantity: 10 },
    { description: 'Freight', quantity: 1, unitPrice: 50 },
  ]);
  const { maker } = quote.lines[0].items[0];

  const page = await site.newPage();
  await signIn(page, 'admin');
  await page.goto(`/customers/${quote.customer.id}`);
  await page.getByRole('button', { name: 'Edit', exact: true }).click();
  await page.getByRole('button', { name: 'Add a maker' }).click();
  await page.getByLabel('Maker 1').selectOption(maker);
  await page.getByLabel(`Discount on ${maker}`).fill('20');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await shows(page, `${maker}: 20`);

  await page.goto(`/quotes/${quote.id}`);
  await shows(page, /Without line 2, .* on a net of €800\.00/);
  await expectAccessible(page);
  const cost = page.getByLabel('Unit cost');
  for (const [typed, words] of [
    ['70', 'Margin -€20.00'],
    ['', 'Cost unknown'],
    ['30', /Margin €220\.00 \(25\.88\s%\), at a cost of €630\.00/],
  ] as const) {
    await cost.fill(typed);
    await cost.press('Enter');
    await shows(page, words);
  }
  await page.getByRole('button', { name: 'Sign off', exact: true }).click();
  await shows(page, 'Ready to issue');

  const seller = await site.newPage({ locale: 'es-ES' });
  await signIn(seller, 'sales');
  await seller.goto(`/quotes/${quote.id}`);
  await shows(seller, 'Lista para emitir');
  expect(await seller.getByText(/coste|margen/i).count()).toBe(0);
});
