import { readFileSync } from 'node:fs';
import { expectAccessible, signIn, type Site, startSite } from '../../browser/harness';
import { editedWorkbook } from '../../support/rule-table-files';

let site: Site;
beforeAll(async () => {
  site = await startSite();
});

test('a published table goes out, and comes back into a new draft; a clash that arises meanwhile is put to the admin', async () => {
  const page = await site.newPage();
  await signIn(page, site.admin);
  await page.goto(`/rules/${(await site.admin.get('/rulebooks/current')).body.id}?section=tables`);
  const dialog = page.getByRole('dialog');
  const openImport = () =>
    page
      .getByRole('button', { name: /^Import from Excel: .*screws/i })
      .first()
      .click();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page
      .getByRole('link', { name: /^Export to Excel: .*screws/i })
      .first()
      .click(),
  ]);
  const exported = readFileSync(await download.path());
  const choose = async (row: number, preload: string | number) => {
    const buffer = await editedWorkbook(exported, (rows) => (rows[row][2] = preload));
    await dialog
      .locator('input[type=file]')
      .setInputFiles({ name: 'screws.xlsx', mimeType: 'application/octet-stream', buffer });
  };
  await openImport();
  await choose(2, '1,200');
  await dialog.getByText('Cell C3:').waitFor();
  await choose(2, 5.4);
  await dialog.getByRole('button', { name: 'Apply in a new draft' }).click();
  await page.waitForURL(/tab=changes/);

  const address = `/rulebooks/${new URL(page.url()).pathname.split('/').at(-1)}`;
  const rows = async () =>
    (await site.admin.get(address)).body.document.tables.find(({ name }) => name === 'metricScrews').rows;
  await page.goto(page.url().replace('tab=changes', 'section=tables'));
  await openImport();
  await choose(1, 3.7);
  await dialog.getByText('Those changes are kept.').waitFor();
  const theirs = await rows();
  theirs[0].preload = 3.6;
  await site.admin.patch(address, { version: 1, tables: { metricScrews: theirs } }).expect(200);
  const apply = dialog.getByRole('button', { name: 'Apply to the draft' });
  await apply.click();
  await dialog.getByText('Someone changed the rules meanwhile').waitFor();
  await dialog.getByRole('radio', { name: "The file's value" }).check();
  await dialog.getByRole('heading', { name: 'What changes' }).waitFor();
  await expectAccessible(page);
  await apply.click();
  await dialog.waitFor({ state: 'hidden' });
  expect((await rows()).slice(0, 2).map(({ preload }) => preload)).toEqual([3.7, 5.4]);
});
