import { limits, type LimitsResult } from '../../solver/questions/load-limits';
import { inAllText, LIMIT_LABELS, LIMIT_NAMES } from '../../solver/questions/limit-words';
import type { Localized } from '../../text/language';
import { formatQuantity } from '../../units/quantity-format';
import { APPLICATION_FLAGS, CONFIGURATION_FLAGS } from '../arguments/flags';
import { writeCoverage } from './print-findings';
import type { Question } from './question';
import type { Page } from '../terminal/terminal-page';
import { ASSUMED, JUDGEMENTS, TIGHTENING } from '../arguments/command-words';

type Window = NonNullable<LimitsResult['window']['pass']>;

const PRELOAD = { en: 'Preload', es: 'Precarga' };

export const limitsQuestion: Question<LimitsResult> = {
  name: 'limits',
  summary: {
    en: 'Find how far each input of a configuration can go.',
    es: 'Calcula hasta dónde puede llegar cada dato de una configuración.',
  },
  examples: [
    'hubfit limits --part "RfN 7012 50x80" --shaft 50 --torque 1200 --hub-material Ck45',
    'hubfit limits request.json --curves',
  ],
  flags: [...CONFIGURATION_FLAGS, ...APPLICATION_FLAGS],
  emptyRequest: { application: {}, configuration: {} },
  views: { curves: { en: 'add the points of the two curves', es: 'añade los puntos de las dos curvas' } },
  answer: limits,
  write(result, page, { options }) {
    const judgement = JUDGEMENTS[result.verdict];
    page.heading({ en: `As given: ${judgement.en}`, es: `Con los datos indicados: ${judgement.es}` }, judgement.tone);
    if (result.verdict !== 'pass')
      page.line({
        en: '"hubfit check" says why. Keeping to one limit does not settle the other rules.',
        es: '"hubfit check" explica por qué. Respetar un límite no resuelve las demás reglas.',
      });
    writeLimits(result, page);
    writeWindow(result, page);
    page.list(ASSUMED, result.assumptions);
    writeCoverage(result.coverage, page);
    if (options.curves) writeCurves(result, page);
  },
};

function writeLimits(result: LimitsResult, page: Page): void {
  page.heading({ en: 'Each limit, with the other inputs as given', es: 'Cada límite, sin cambiar los demás datos' });
  const rows = LIMIT_NAMES.map((name) => ({ label: LIMIT_LABELS[name], limit: result[name] })).filter(
    ({ label, limit }) => limit || !('occasional' in label),
  );
  page.table(
    rows,
    [
      { title: { en: 'Limit', es: 'Límite' }, cell: ({ label }) => label },
      { title: { en: 'Value', es: 'Valor' }, cell: ({ limit }) => limit?.shown ?? '—', right: true, whole: true },
      { title: { en: 'Set by', es: 'Lo fija' }, cell: ({ limit }) => limit?.title },
    ],
    ({ limit }) => (limit?.inAll ? [inAllText(limit.inAll.shown, page.style.language)] : []),
  );
  if (rows.some(({ limit }) => !limit))
    page.line(
      {
        en: '— means that it does not apply, that no value holds, or that a material or rating is missing.',
        es: '— indica que no procede, que ningún valor sirve o que falta un material o un valor nominal.',
      },
      'dim',
    );
}

function writeWindow({ window }: LimitsResult, page: Page): void {
  const rows: { label: Localized; range: Window }[] = [
    { label: { en: 'Passes', es: 'Cumple' }, range: window.pass },
    { label: { en: 'With a review', es: 'Con revisión' }, range: window.review },
  ].flatMap(({ label, range }) => (range ? { label, range } : []));
  page.heading(window.of === 'tightening' ? TIGHTENING : PRELOAD);
  if (rows.length === 0) page.line({ en: 'No setting is shown to hold.', es: 'No consta que sirva ningún ajuste.' });
  const span =
    (name: keyof Window['min']['shown']) =>
    ({ range: { min, max } }: { range: Window }): string =>
      [...new Set([min.shown[name], max.shown[name]])].filter(Boolean).join(' – ');
  page.table(rows, [
    { title: { en: 'Window', es: 'Margen' }, cell: ({ label }) => label },
    { title: { en: 'Share of the table', es: 'Respecto a la tabla' }, cell: span('ratio') },
    { title: { en: 'Wrench torque', es: 'Par de apriete' }, cell: span('wrenchTorque') },
    { title: PRELOAD, cell: span('preload') },
  ]);
  if (window.caution) page.line(window.caution);
}

function writeCurves({ curves: { load, hub } }: LimitsResult, page: Page): void {
  const { style } = page;
  if (load.length > 0) page.heading({ en: 'Torque against axial force', es: 'Par frente a fuerza axial' });
  page.table(load, [
    {
      title: { en: 'Axial force', es: 'Fuerza axial' },
      cell: ({ axialForce }) => formatQuantity(axialForce, 'kN', 'down', style),
      right: true,
    },
    { title: LIMIT_LABELS.maxTorque, cell: ({ torque }) => formatQuantity(torque, 'N·m', 'down', style), right: true },
  ]);
  if (hub.length > 0)
    page.heading({ en: 'Hub margin against its diameter', es: 'Margen del cubo frente a su diámetro' });
  page.table(hub, [
    {
      title: { en: 'Hub diameter', es: 'Diámetro del cubo' },
      cell: ({ outerDiameter }) => formatQuantity(outerDiameter, 'mm', 'up', style),
      right: true,
    },
    // The margin at the least diameter is 0 but for rounding error.
    {
      title: { en: 'Margin', es: 'Margen' },
      cell: ({ margin }) => `${Math.floor(margin * 100 + 1e-6)} %`,
      right: true,
    },
  ]);
}
