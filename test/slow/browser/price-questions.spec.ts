import { expectAccessible, signIn, type Site, startSite } from '../../browser/harness';
import { uploaded } from '../../support/scenes';

let site: Site;
beforeAll(async () => {
  site = await startSite();
});

test('the wizard asks how many units a price is for, and its button settles it', async () => {
  const file = Buffer.from('Artikel;Preis EUR;Preiseinheit\nM8 10.9;18,50;2\nRfN 7012 50x80;41,50;0\n');
  const { id } = await uploaded(site.admin, '/imports?subject=prices', file);
  const page = await site.newPage();
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  await signIn(page, 'admin');
  await page.goto(`/imports/${id}`);
  await button('Codes: 2 is per 100').waitFor();
  await expectAccessible(page);
  await button('Codes: 2 is per 100').click();
  await button('Codes: 2 is per 100').waitFor({ state: 'detached' });
  expect(await page.getByLabel('Price units from 0 to 3').inputValue()).toBe('codes');
  await button('See the preview').click();
  await page.getByText('€0.185').first().waitFor();
}, 60_000);
