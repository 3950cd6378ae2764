import { expectAccessible, signIn, startSite } from '../../browser/harness';
import { acmeCatalogue } from '../../support/acme-catalogue';

test('a catalogue is dropped, checked against its pages, narrowed to one series and imported', async () => {
  const page = await (await startSite()).newPage();
  const press = (name: string) => page.getByRole('button', { name, exact: true }).click();
  const drop = (buffer: Buffer) =>
    page.locator('input[type=file]').setInputFiles({ name: 'acme.pdf', mimeType: 'application/pdf', buffer });
  await signIn(page, 'admin');
  await page.goto('/imports/new');
  await drop(acmeCatalogue({ userPassword: 'secret' }));
  await page
    .getByRole('alert')
    .getByText(/password/)
    .waitFor();
  await press('Choose another file');
  await page.getByText('Drop a file here').waitFor();
  await drop(acmeCatalogue());

  await page.getByLabel('Kind of part', { exact: true }).selectOption('locking-assembly');
  await page.getByLabel('Basis', { exact: false }).selectOption('published');
  await page
    .getByRole('status')
    .getByText(/New: 7/)
    .waitFor();
  await expectAccessible(page);
  await press('See the preview');

  const picture = page.getByRole('region', { name: 'Page 3 of the PDF' });
  const rows = page.getByRole('region', { name: 'Rows read' });
  await picture.locator('[data-tone=fail][data-chosen]').waitFor();
  expect(await rows.locator('[data-chosen] td').allInnerTexts()).toEqual(['81', '51', '24', '3240']);
  await picture.locator('[data-row]').first().click();
  await page
    .getByRole('region', { name: 'Chosen row' })
    .getByText(/61x91 · new/)
    .waitFor();
  await rows.getByRole('button', { pressed: true }).press('ArrowDown');
  expect(await picture.locator('[data-row]').nth(1).getAttribute('data-chosen')).toBe('true');
  await expectAccessible(page);
  await press('Zoom in');
  await press('Previous page');
  await page.getByRole('region', { name: 'Page 2 of the PDF' }).locator('[data-row]').first().waitFor();
  await press('Show on the page');
  await picture.locator('[data-tone=fail][data-chosen]').waitFor();

  await press('Back to the columns');
  await page.getByRole('checkbox', { name: /^Read .*BX 200/ }).uncheck();
  await page
    .getByRole('status')
    .getByText(/New: 4/)
    .waitFor();
  await press('See the preview');
  await press('Import');
  await page.getByText(/^Imported by/).waitFor();
});
