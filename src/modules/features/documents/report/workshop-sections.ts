import type { Content } from 'pdfmake/interfaces';
import { KIND_LABELS } from '../../../../catalog/part-fields';
import { titleOf } from '../../../../rules/explain/finding';
import type { CheckResult } from '../../../../solver/result-schemas';
import { aside, capitalised, type Row, section, strong, TONES } from '../../../platform/pdf/pdf-blocks';
import { type ReportData, sayingFor } from './report-data';
import { statementsSection } from './sourced';

type Window = NonNullable<ReportData['window']['pass']>;
type Parts = Pick<ReportData, 'window' | 'style'> & { result: CheckResult };

/** What the workshop needs: what to machine, what to order, and how tight. */
export function workshopSections(data: ReportData): Content[] {
  const say = sayingFor(data);
  return [
    ...statementsSection(
      say('Requirements for the hub and shaft', 'Requisitos del cubo y del eje'),
      data.revision.result.requirements,
    ),
    ...section(
      say('Parts list', 'Lista de piezas'),
      [
        { head: say('Qty', 'Cant.'), width: 28, alignment: 'right' },
        { head: say('Item', 'Artículo'), width: 177 },
        { head: say('Description', 'Descripción') },
      ],
      partsRows({ ...data, result: data.revision.result }),
    ),
    ...tighteningSection(data),
  ];
}

/** The part, then its screws: how many, what, and a description. */
export function partsRows(data: Parts): [Row, Row] {
  return [partRow(data), screwsRow(data)];
}

function partRow({ result, style }: Parts): Row {
  const { part, configuration } = result;
  const description = [capitalised(KIND_LABELS[part.kind][style.language]), part.maker].filter(Boolean).join(', ');
  return [strong(String(configuration.count)), strong(part.reference), description];
}

function screwsRow(data: Parts): Row {
  const say = sayingFor(data);
  const { part, configuration, shown } = data.result;
  const { screws, count } = configuration;
  if (screws) {
    return [
      strong(String(screws.count)),
      strong(say(`Screw ${screws.size}, grade ${screws.grade}`, `Tornillo ${screws.size}, clase ${screws.grade}`)),
      say(
        'Not supplied with the part. Length to suit the design.',
        'No se suministran con la pieza. Longitud según el diseño.',
      ),
    ];
  }
  if (data.window.of === 'preload') {
    const preload = shown.preload ? `: ${shown.preload}` : '';
    return [
      '—',
      say('Screws, still to be chosen', 'Tornillos, aún por elegir'),
      say(
        `Not supplied with the part. They must give the preload${preload}.`,
        `No se suministran con la pieza. Deben dar la precarga${preload}.`,
      ),
    ];
  }
  return [
    part.screwCount ? String(part.screwCount * count) : '—',
    [say('Own screws or nut', 'Tornillos o tuerca propios'), part.screwSize].filter(Boolean).join(', '),
    say('Supplied with the part.', 'Se suministran con la pieza.'),
  ];
}

function tighteningSection(data: ReportData): Content[] {
  const say = sayingFor(data);
  const { of, pass, review, caution } = data.window;
  const { shown } = data.revision.result;
  const own = of === 'tightening';
  const rows: Row[] = [
    [
      say('Setting', 'Ajuste'),
      ...[shown.wrenchTorque, ...(own ? [] : [shown.preload]), own ? shown.tighteningRatio : shown.preloadRatio].map(
        (value = '—') => strong(value),
      ),
      '',
    ],
  ];
  if (pass) rows.push(windowRow(say('Passes', 'Cumple'), pass, data));
  if (review && (review.min.ratio !== pass?.min.ratio || review.max.ratio !== pass.max.ratio))
    rows.push(windowRow(say('With a review', 'Con revisión'), review, data));
  const note = review
    ? say(
        'The window covers the checks that depend on the tightening, with every other input unchanged. It is this connection’s own: where a general window for the part differs, keep to this one.',
        'El margen cubre las comprobaciones que dependen del apriete, sin cambiar ningún otro dato. Es el propio de esta unión: si el margen general de la pieza es otro, aténgase a este.',
      )
    : say(
        'No setting can be shown to hold: a check fails at every one, or a value is missing.',
        'No consta ningún ajuste válido: alguna comprobación falla con todos, o falta un dato.',
      );
  return section(
    say('Tightening and its window', 'Apriete y su margen'),
    [
      { width: 78 },
      { head: say('Wrench torque', 'Par de la llave'), width: 104 },
      ...(own ? [] : [{ head: say('Preload', 'Precarga'), width: 90 }]),
      { head: own ? say('Of the table’s', 'Del de tabla') : say('Of the required', 'De la requerida'), width: 72 },
      { head: say('Limited by', 'Limitado por') },
    ],
    [...rows, [aside(caution ? [`${note} `, { ...strong(caution), color: TONES.review.colour }] : note)]],
  );
}

function windowRow(label: string, { min, max }: Window, { window, program, style }: ReportData): Row {
  const range = (name: keyof Window['min']['shown']): string => {
    const ends = [min, max].map((end) => end.shown[name]);
    return ends.includes(null) ? '—' : [...new Set(ends)].join(' – ');
  };
  const titles = [...new Set([min.rule, max.rule])]
    .flatMap((id) => program.rules.filter((rule) => rule.id === id))
    .map((rule) => titleOf(rule, style.language));
  return [
    label,
    range('wrenchTorque'),
    ...(window.of === 'preload' ? [range('preload')] : []),
    range('ratio'),
    aside(titles.join('; ')),
  ];
}
