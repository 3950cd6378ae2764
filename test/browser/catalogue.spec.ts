import { expectAccessible, signIn, type Site, startSite } from './harness';

let site: Site;
beforeAll(async () => {
  site = await startSite();
});

async function open(path: string, width = 1366) {
  const page = await site.newPage({ viewport: { width, height: 900 } });
  await signIn(page, 'sales');
  await page.goto(path);
  return page;
}

test('a search, a filter and an open part survive a reload, and lead to the workbench', async () => {
  const page = await open('/catalogue?page=2', 768);
  await page.getByText(/^26–50 of/).waitFor();
  await page.getByRole('searchbox').fill('psd');
  await page.getByText('1–11 of 11').waitFor();
  await page.getByRole('combobox', { name: 'Maker' }).click();
  await page.getByRole('option', { name: 'SITASA' }).click();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'CAL-PSD 30/60' }).press('Enter');
  await page.getByRole('dialog').waitFor();
  expect(new URL(page.url()).search).toBe('?q=psd&maker=SITASA&part=CAL-PSD+30%2F60');

  await page.reload();
  const details = page.getByRole('dialog', { name: 'CAL-PSD 30/60' });
  await details.getByText('Borrowed from KTR 603 30x60').waitFor();
  await expectAccessible(page);
  expect(await details.getByRole('link', { name: 'Check this part' }).getAttribute('href')).toBe(
    '/configure?part=CAL-PSD+30%2F60&shaft.diameter=26&connection=hollow-on-solid',
  );
});

test('a search that finds nothing offers the way back', async () => {
  const page = await open('/catalogue?q=zzzz');
  await page.getByRole('button', { name: 'Show all parts' }).click();
  await page.getByText(/^1–25 of/).waitFor();
  expect(await page.getByRole('searchbox').inputValue()).toBe('');
});

test('replacements are found by a loose reference or by size, and a bad size is named', async () => {
  const page = await open('/replacements');
  await page.getByLabel('Reference').fill('rfn7012 50x80');
  await page.keyboard.press('Enter');
  const row = await page.getByRole('row', { name: 'CAL-PA 50/80' }).innerText();
  expect(row).toMatch(/\+32\sN\/mm²[^]*It presses harder on the hub/);
  await expectAccessible(page);

  await page.getByLabel('Inner Ø').fill('50');
  await page.getByLabel('Outer Ø').fill('40');
  await page.keyboard.press('Enter');
  await page.getByText('This must be larger than').waitFor();
  await page.getByLabel('Outer Ø').fill('8 cm');
  await page.keyboard.press('Enter');
  await page.getByRole('link', { name: 'Check RfN 7012 50x80' }).waitFor();

  await page.goBack();
  await page.goBack();
  await page.getByRole('heading', { name: 'To replace: RfN 7012 50x80' }).waitFor();
  expect(await page.getByLabel('Reference').inputValue()).toBe('rfn7012 50x80');
});
