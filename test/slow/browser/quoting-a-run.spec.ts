import { expectAccessible, signIn, startSite } from '../../browser/harness';
import { answeredInquiries, uploaded } from '../../support/scenes';

const FILE = [
  'Tag;Menge;Torque [Nm];Shaft diameter [mm];Hub material',
  'Drum;4;1200;50;Ck45',
  'Fan;some;100;20;Ck45',
  'Sprocket;2;400;40;',
  'Typo;1;lots;50;Ck45',
].join('\n');

test('a run is quoted with chosen parts, shared, and quoted again only on purpose', async () => {
  const site = await startSite();
  await site.sales.post('/customers', { name: 'Mills' });
  const { id } = await answeredInquiries(
    site.sales,
    await uploaded(site.sales, '/inquiries?name=line.csv', Buffer.from(FILE)),
  );
  const page = await site.newPage();
  await signIn(page, 'sales');
  await page.goto(`/inquiries/${id}`);
  await page.getByRole('switch', { name: 'Colleagues may read and quote it' }).click();
  await page.getByRole('button', { name: 'Copy the link' }).waitFor();
  await page.getByRole('button', { name: 'Make a quote…' }).click();
  await page.getByRole('button', { name: 'Make the draft' }).click();
  await page.getByText('Mend the quantity in these rows: 3.').waitFor();
  await expectAccessible(page);
  await page.getByLabel('Quantity of row 3').fill('6');
  const [reference] = await page.getByLabel('Part of row 2').selectOption({ index: 1 });
  await page.getByLabel('Quote row 4').uncheck();
  await page.getByPlaceholder('Search, or type a new name').click();
  await page.getByRole('option', { name: 'Mills' }).click();
  await page.getByRole('button', { name: 'Make the draft' }).click();
  await page.getByText('Row 4 (Sprocket): Left out when the quote was made.').waitFor();
  const { body } = await site.sales.get(new URL(page.url()).pathname);
  expect(body.lines).toMatchObject([{ quantity: 4, items: [{ reference }] }, { quantity: 6 }]);

  const colleague = await site.newPage({ locale: 'es-ES' });
  await signIn(colleague, 'engineer');
  await colleague.goto('/inquiries');
  await colleague.getByRole('link', { name: 'line.csv' }).click();
  await colleague.getByRole('link', { name: /Mills/ }).waitFor();
  expect(await colleague.getByRole('switch').count()).toBe(0);
  await colleague.getByRole('button', { name: /Ofertar de nuevo|Quote again/ }).click();
  await colleague.getByRole('button', { name: /Crear el borrador|Make the draft/ }).click();
  await colleague.getByText(/Confirme que desea otra oferta|Confirm that you want another/).waitFor();
});
