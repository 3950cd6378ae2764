import { expectAccessible, signIn, startSite } from '../../browser/harness';

test('an admin imports customers from their page, and finds one by its code', async () => {
  const site = await startSite();
  const page = await site.newPage({ viewport: { width: 1366, height: 900 } });
  await signIn(page, 'admin');
  await page.goto('/customers');
  await page.getByRole('link', { name: 'Import', exact: true }).click();
  await page.getByRole('heading', { name: 'Import customers' }).waitFor();
  await page.locator('input[type=file]').setInputFiles('examples/customers.csv');
  await page.getByRole('button', { name: 'See the preview' }).click();
  await page.getByRole('cell', { name: 'Molinos de Ejemplo SL', exact: true }).waitFor();
  await page.getByRole('cell', { name: /Discount: 12\.5/ }).waitFor();
  const rows = page.getByRole('region', { name: 'Rows' });
  expect(await rows.evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Import', exact: true }).click();
  await page.getByRole('link', { name: 'Open the customers' }).click();
  await page.getByRole('searchbox').fill('004712');
  await page.getByRole('link', { name: 'Example Conveyors Ltd' }).waitFor({ state: 'detached' });
  await page.getByRole('link', { name: 'Molinos de Ejemplo SL' }).click();
  await page.getByRole('button', { name: 'Edit', exact: true }).click();
  await page.getByLabel('ERP code').fill('004711');
  await page.keyboard.press('Enter');
  expect(
    await page
      .getByText(/has this ERP code already/)
      .first()
      .innerText(),
  ).toContain('Example Conveyors Ltd');
}, 120_000);
