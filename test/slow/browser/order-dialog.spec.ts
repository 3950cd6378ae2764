import { expectAccessible, signIn, startSite } from '../../browser/harness';
import { checkOf, REFERENCE } from '../../harness/client';
import { lineOf, quoting } from '../../harness/quoting';
import { approved, step } from '../../harness/reviews';

test('part of a quote is ordered, and the order is corrected in Spanish', async () => {
  const site = await startSite();
  const list = (await site.admin.post('/price-lists', { name: 'General', currency: 'EUR' }).expect(201)).body;
  await site.admin.post('/prices', { listId: list.id, reference: REFERENCE, unitPrice: '30', minQuantity: 10 });
  const part = (await site.admin.get('/parts/record').query({ reference: REFERENCE }).expect(200)).body;
  const coded = { version: part.version, part: { ...part.stored, erpCode: '000123' } };
  await site.admin.put(`/parts/${part.id}`, coded).expect(200);
  const connection = await approved(site, checkOf(1111));
  const freight = { description: 'Freight', quantity: 1, unitPrice: '40' };
  const lines = [{ reference: REFERENCE, quantity: 10 }, lineOf(connection, { quantity: 10 }), freight];
  const { id } = await quoting(() => site).issued(lines, { taxPercent: 21 });
  await step(site.engineer, connection, 'revoke', { reason: 'Wrong hub' }).expect(200);
  const open = async (locale: string) => {
    const page = await site.newPage({ locale });
    await signIn(page, 'sales');
    await page.goto(`/quotes/${id}`);
    return page;
  };

  const page = await open('en-GB');
  await page.getByText('code 000123').first().waitFor();
  await page.getByRole('button', { name: 'Accepted…' }).click();
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel("Customer's order number").fill('PO-7731');
  await dialog.getByLabel('Delivery date').fill('2099-03-01');
  await dialog.getByLabel('Quantity of line 1').fill('4');
  await dialog.getByText('was quoted for 10 or more').waitFor();
  await dialog.getByRole('button', { name: 'Mark as accepted' }).click();
  await dialog.getByText('has rejected or revoked line 2').waitFor();
  await expectAccessible(page);
  await dialog.getByRole('checkbox', { name: '2. Pulley' }).uncheck();
  await dialog.getByRole('button', { name: 'Mark as accepted' }).click();
  await page.getByRole('region', { name: 'Order PO-7731' }).getByText('€193.60').waitFor();

  const spanish = await open('es-ES');
  await spanish.getByRole('button', { name: 'Corregir…' }).click();
  const { version } = (await site.admin.get(`/quotes/${id}`).expect(200)).body;
  await site.admin.put(`/quotes/${id}/order`, { version, deliveryDate: '2099-04-01' }).expect(200);
  await spanish.getByRole('button', { name: 'Corregir el pedido' }).click();
  await spanish.getByRole('button', { name: 'Empezar de nuevo' }).click();
  expect(await spanish.getByLabel('Fecha de entrega').inputValue()).toBe('2099-04-01');
  await spanish.getByLabel('Número de pedido del cliente').fill('PO-7713');
  await spanish.getByLabel('Cantidad de la línea 1').fill('10');
  await spanish.getByRole('button', { name: 'Corregir el pedido' }).click();
  await spanish.getByRole('region', { name: 'Pedido PO-7713' }).getByText('411,40').waitFor();
  await spanish.goto('/quotes?q=7713');
  await spanish.getByText('Pedido PO-7713').waitFor();
}, 120_000);
