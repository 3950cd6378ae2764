import { expectAccessible, signIn, startSite } from '../../browser/harness';
import { REFERENCE } from '../../harness/client';

test('a quote lost for a usual reason shows in how sales are going, in both languages', async () => {
  const site = await startSite();
  const page = await site.newPage();
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  await signIn(page, 'sales');
  await page.goto('/quotes');
  await page.getByRole('link', { name: 'How sales are going' }).click();
  await page.getByText('No quote was issued in EUR in this period').waitFor();

  const lines = [
    { reference: REFERENCE, quantity: 10, unitPrice: 40 },
    { description: 'Freight', quantity: 1, unitPrice: 25 },
  ];
  const { id, version } = (await site.sales.post('/quotes', { customer: { name: 'Mills' }, lines }).expect(201)).body;
  await site.sales.post(`/quotes/${id}/issue`, { version }).expect(200);
  await page.goto(`/quotes/${id}`);
  await page.getByRole('button', { name: /lost/i }).click();
  await page.getByRole('textbox', { name: 'Reason' }).fill('six weeks');
  await button('Price').click();
  await button('Lead time').click();
  await page.getByRole('dialog').getByRole('button', { name: 'Mark as lost' }).click();
  await page.getByText('Lead time: six weeks').first().waitFor();
  await page.getByRole('dialog').waitFor({ state: 'detached' });

  await page.goto('/quotes/sales');
  await page.getByRole('row', { name: 'Lead time 1 €425.00' }).waitFor();
  await page.getByRole('row', { name: /^Ringfeder 1 €400.00 €0.00/ }).waitFor();
  await page.getByLabel('From', { exact: true }).fill('2099-01-01');
  await page.getByText('The period ends before it begins').waitFor();
  await button('Show the last 12 months').click();
  await page.getByText('The figures of each month').click();
  await expectAccessible(page);

  const spanish = await site.newPage({ locale: 'es-ES', viewport: { width: 390, height: 800 } });
  await signIn(spanish, 'sales');
  await spanish.goto('/quotes/sales');
  await spanish.getByRole('cell', { name: 'Plazo de entrega' }).waitFor();
  await expectAccessible(spanish);
  const [file] = await Promise.all([
    spanish.waitForEvent('download'),
    spanish.getByRole('link', { name: 'Exportar a Excel' }).click(),
  ]);
  expect(file.suggestedFilename()).toMatch(/^ventas_EUR_.*\.xlsx$/);
});
