import { expectAccessible, signIn, startSite } from '../../browser/harness';
import { eventually } from '../../harness/eventually';
import { startMailServer } from '../../harness/mail-server';
import { lineOf, quoting } from '../../harness/quoting';
import { approved } from '../../harness/reviews';

test('a quote is sent from its page, a refusal is tried again, and a notice is switched off', async () => {
  const smtp = await startMailServer();
  const site = await startSite({ variables: smtp.variables });
  const line = lineOf(await approved(site), { unitPrice: '40', withoutScrews: true });
  const quote = await quoting(() => site).issued([line]);
  smtp.answers.set('buyer@example.test', 550);
  const page = await site.newPage();
  await signIn(page, 'sales');
  await page.goto(`/quotes/${quote.id}`);
  await page.getByRole('button', { name: 'Send…' }).click();
  const dialog = page.getByRole('dialog');
  await dialog.getByRole('textbox', { name: /^To/ }).fill('buyer');
  await dialog.getByRole('button', { name: 'Send' }).click();
  await dialog.getByText('is not one address').waitFor();
  await dialog.getByRole('textbox', { name: /^To/ }).fill('buyer@example.test');
  await dialog.getByRole('button', { name: 'Send' }).click();
  await page.getByText('550 Not here').waitFor();
  await expectAccessible(page);

  const admin = await site.newPage({ locale: 'es-ES' });
  await signIn(admin, 'admin');
  await admin.goto('/users');
  await admin.getByText('550 Not here').waitFor();
  smtp.answers.clear();
  await admin.getByRole('button', { name: 'Reintentar ahora' }).click();
  await smtp.awaited(quote.number);
  await admin.goto('/account');
  await admin.getByRole('switch', { name: 'Una oferta espera el visto bueno' }).click();
  await eventually(async () => expect((await site.admin.get('/me/mail')).body.muted).toEqual(['sign-off']));
  await expectAccessible(admin);
});
