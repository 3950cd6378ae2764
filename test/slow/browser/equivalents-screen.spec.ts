import { expectAccessible, signIn, type Site, startSite } from '../../browser/harness';
import { made, uploaded } from '../../support/scenes';

// Every figure is made up.
const PARTS = `reference,maker,series,kind,innerDiameter,outerDiameter,length,loadLength,torque,shaftPressure,hubPressure,basis,source
Plain 51,Acme,Plain,locking-assembly,51,81,40,,,,,,
Plain 52,Acme,Plain,locking-assembly,52,82,40,,,,,,
Plain 53,Acme,Plain,locking-assembly,53,83,40,,,,,,
Twin 51,Apex,Twin,locking-assembly,51,81,40,,1800,190,118,published,A test
Near 51,Brio,Near,locking-assembly,51,81,42,20,1900,190,118,published,A test
Twin 52,Apex,Twin,locking-assembly,52,82,40,20,1850,190,118,published,A test
Long 53,Apex,Long,locking-assembly,53,83,50,20,2500,190,118,published,A test`;

let site: Site;
beforeAll(async () => {
  site = await startSite();
  const { id, version } = await uploaded(site.admin, '/imports?name=parts.csv', Buffer.from(PARTS));
  await made(site.admin.post(`/imports/${id}/commit`, { version }));
});

test("an admin goes from a part's candidates to its series, changes two choices, and imports the rest", async () => {
  const page = await site.newPage({ viewport: { width: 1366, height: 900 } });
  await signIn(page, 'admin');
  await page.goto('/catalogue?part=Plain+51');
  await page.getByText(/Overall length 42\smm, against 40\smm/).waitFor();
  await page.getByRole('link', { name: 'See the equivalents of its series' }).click();

  await page.getByText(/^Long 53 is not proposed: its length is far off/).waitFor();
  await page.getByText('Stays incomplete without: loaded length').waitFor();
  const option = (name: string) => page.getByRole('radio', { name });
  expect(await option('Plain 51: Twin 51').isChecked()).toBe(true);
  await option('Plain 51: Near 51').check();
  await option('Plain 52: None').check();
  await page.getByText(/^1 of 3 would borrow/).waitFor();
  await expectAccessible(page);

  const accept = page.getByRole('button', { name: 'Accept and preview' });
  await accept.click();
  await page.waitForURL(/imports/);
  await page.goBack();
  expect(await option('Plain 51: Near 51').isChecked()).toBe(true);
  await accept.click();
  await page.getByRole('button', { name: /^Import/ }).click();
  await page.getByText(/^Imported by/).waitFor();
  expect((await made(site.admin.get('/parts/record?reference=Plain 51'))).part).toMatchObject({ torque: 1900 });

  await page.goBack();
  await page.getByText(/^1 of 2 would borrow/).waitFor();
  expect(await option('Plain 52: Twin 52').isChecked()).toBe(true);
});
