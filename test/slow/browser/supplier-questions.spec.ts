import { readFileSync } from 'node:fs';
import { expectAccessible, signIn, startSite } from '../../browser/harness';
import { checkOf } from '../../harness/client';
import { saved, step } from '../../harness/reviews';
import { filledRequest } from '../../support/filled-request';
import { made, uploaded } from '../../support/scenes';

const PART = 'CAL-PB 50/65';

test('sales asks from the workbench, the list goes out and comes back, and the home pages tell of it', async () => {
  const site = await startSite();
  const [sales, admin] = [await site.newPage(), await site.newPage({ locale: 'es-ES' })];
  await Promise.all([signIn(sales, 'sales'), signIn(admin, 'admin')]);
  await sales.goto(
    '/configure?load.torque=900&shaft.diameter=50&hub.material=Ck45&hub.outerDiameter=160&series=CAL-PB',
  );
  const met = sales.waitForResponse('**/rating-gaps/meetings');
  await sales.getByRole('button', { name: 'Fits, rating needed' }).click();
  await sales.getByRole('button', { name: 'Ask the supplier' }).click();
  await sales.getByRole('button', { name: 'Withdraw my question' }).click();
  await sales.getByRole('button', { name: 'Ask the supplier' }).click();
  await sales.getByText(/Already asked by .* Not sent yet/).waitFor();
  expect((await met).status()).toBe(200);

  await admin.goto('/catalogue/coverage');
  await admin.getByRole('row', { name: new RegExp(`${PART}.* 1 .*Aún sin enviar`) }).waitFor();
  await admin.getByRole('button', { name: 'Preguntar por 4: SITASA CAL-PSD' }).click();
  await admin.getByRole('cell', { name: 'Preguntado' }).waitFor();
  await admin.getByRole('link', { name: 'Preguntas a proveedores' }).click();
  await admin.getByText(/necesita 900/).waitFor();
  const download = admin.waitForEvent('download');
  await admin.getByRole('button', { name: 'Descargar y marcar como enviadas' }).click();
  const request = readFileSync(await (await download).path());
  await admin.getByText('Abiertas: 5 · Sin enviar: 0').waitFor();
  await expectAccessible(admin);

  const figures = { 'Par nominal': 1800, 'Presión sobre el cubo': '110,5', 'Longitud portante': 26 };
  const answer = await filledRequest(request, ([reference]) => (reference === PART ? figures : undefined));
  const { id, version } = await uploaded(site.admin, '/imports?name=respuesta.xlsx', answer);
  await admin.goto(`/imports/${id}?step=preview`);
  await admin.getByText('Se cierra la pregunta a su proveedor').waitFor();
  await made(site.admin.post(`/imports/${id}/commit`, { version }));

  await sales.goto('/');
  const answers = sales.getByRole('region', { name: 'Answers to your questions' });
  await answers.getByText('Passes', { exact: true }).waitFor();
  await answers.getByRole('link', { name: PART }).click();
  await sales.getByRole('heading', { name: PART }).waitFor();
  await sales.goBack();
  await answers.getByRole('button', { name: 'Dismiss' }).click();
  await sales.getByText('Nothing is waiting for you').waitFor();

  const winch = await saved(site.engineer, checkOf(900, { part: 'CAL-PD 50/80' }), 'Winch');
  await made(step(site.engineer, winch, 'rating', { values: { torque: 1700 }, source: 'Carta del 3 de mayo' }));
  await admin.goto('/');
  await admin.getByText(/Carta del 3 de mayo/).waitFor();
  await admin.getByRole('link', { name: 'CAL-PD 50/80' }).click();
  await admin.getByText('Un ingeniero introdujo valores para esta pieza').waitFor();
  await admin.getByRole('button', { name: 'Revisar y aceptar' }).click();
  await admin.getByRole('button', { name: 'Aceptar', exact: true }).click();
  await admin.getByText('Se ha guardado CAL-PD 50/80.').waitFor();
});
