import type { Content, TableCell } from 'pdfmake/interfaces';
import { KIND_LABELS } from '../../../../catalog/part-fields';
import { sizeBeside } from '../../../../catalog/size-words';
import { identityLine } from '../../../../drawing/file-identity';
import { MOUNTING_STAGES, type MountingStage } from '../../../../rules/language/rule-document';
import { runningHead, watermarkOf } from '../../../platform/pdf/furniture';
import { COLOURS } from '../../../platform/pdf/page-size';
import { aside, capitalised, caption, shortened, strong } from '../../../platform/pdf/pdf-blocks';
import type { Chapter } from '../../../platform/pdf/printable';
import { sayingFor } from '../report/report-data';
import { reservationFor } from '../report/report-reservations';
import { partsRows } from '../report/workshop-sections';
import { furtherLengths, measurementsOf } from './measurements';
import type { MountingData } from './mounting-data';
import { adviceLines, blankCell, form, stage, tickCell } from './record-blocks';
import { tighteningPlan } from './record-tightening';
import { adviceAt } from './staged-advice';

/** The fitter's page. Its figures are read from the result, and its instructions are the rulebook's advice. */
export function mountingChapter(data: MountingData): Chapter {
  const say = sayingFor(data);
  const { identity, style } = data;
  const stamps = identity.marks.map(reservationFor);
  const advice = (at: MountingStage, ticked: boolean): Content[] => adviceLines(adviceAt(at, data), ticked);
  const orNone = (lines: Content[]): Content[] =>
    lines.length > 0
      ? lines
      : [
          aside(
            say(
              'The rulebook gives no advice here. Follow the maker’s instructions.',
              'Las reglas no dan consejos sobre esto. Siga las instrucciones del fabricante.',
            ),
          ),
        ];
  const stages: [string, Content[]][] = [
    [
      say('Measure', 'Medir'),
      [measurementsForm(data), ...adviceLines(furtherLengths(data.result), true), ...advice('measuring', true)],
    ],
    [
      say('Lubricate and fit', 'Lubricar y colocar'),
      orNone([...advice('lubrication', true), ...advice('fitting', true)]),
    ],
    [say('Tighten', 'Apretar'), [tighteningPlan(data), ...advice('tightening', false)]],
    [say('Release', 'Soltar'), orNone(advice('release', false))],
  ];
  const marks = stamps.flatMap(({ word, tone, explanation }) => [
    { ...strong(`${word}. `), color: tone.colour },
    `${explanation} `,
  ]);
  return {
    header: runningHead(say('Mounting record', 'Registro de montaje'), stamps),
    watermark: watermarkOf(stamps),
    footer: [
      identityLine({ ...identity, name: shortened(identity.name, 48) }, style.language),
      [identity.company && shortened(identity.company, 40), identity.id, identity.date].filter(Boolean).join(' · '),
    ],
    content: [
      {
        stack: [
          ...recordTitle(data),
          ...(marks.length > 0 ? [{ text: marks, fontSize: 7.2, marginBottom: 4 }] : []),
          { stack: [partsForm(data)], marginBottom: 8 },
          ...stages.map(([title, content], index) => stage(index + 1, title, content)),
          signOff(data),
          sourcesKey(data),
        ],
        fontSize: 8,
        lineHeight: 1.05,
        marginTop: -14,
      },
    ],
  };
}

function recordTitle(data: MountingData): Content[] {
  const say = sayingFor(data);
  const { name, revision, customer, signed } = data.identity;
  const facts = [
    revision !== null && say(`Revision ${revision}`, `Revisión ${revision}`),
    customer,
    signed && say(`Approved by ${signed.name}, ${signed.date}`, `Aprobado por ${signed.name}, ${signed.date}`),
  ];
  return [
    { text: name, fontSize: name.length > 100 ? 10 : name.length > 50 ? 12.5 : 18, bold: true, lineHeight: 1 },
    { text: facts.filter(Boolean).join('  ·  '), color: COLOURS.petrol, margin: [0, 1, 0, 4] },
  ];
}

function partsForm(data: MountingData): Content {
  const say = sayingFor(data);
  const { language } = data.style;
  const { part } = data.result;
  const [[count, reference], screws] = partsRows(data);
  const description = [capitalised(KIND_LABELS[part.kind][language]), sizeBeside(part, language), part.maker];
  return form(
    [22, 160, undefined, 18],
    [
      [say('Qty', 'Cant.'), say('Part', 'Pieza'), say('Description', 'Descripción'), ''].map(caption),
      [count, reference, description.filter(Boolean).join(', '), tickCell()],
      [...screws, tickCell()],
    ],
  );
}

function measurementsForm(data: MountingData): Content {
  const say = sayingFor(data);
  const head = [
    say('What', 'Qué'),
    say('Nominal', 'Nominal'),
    say('At least', 'Mínimo'),
    say('At most', 'Máximo'),
    say('Measured', 'Medido'),
    '',
  ];
  const rows = measurementsOf(data).map(({ label, nominal, least, most, remark }): TableCell[] => [
    label,
    nominal ?? '',
    ...(remark ? [{ ...aside(remark), colSpan: 2 }, {}] : [least, most].map((limit) => (limit ? strong(limit) : '—'))),
    blankCell(),
    tickCell(),
  ]);
  return form([undefined, 76, 58, 58, 92, 18], [head.map(caption), ...rows]);
}

function signOff(data: MountingData): Content {
  const say = sayingFor(data);
  const blank = (label: string): TableCell => ({ ...caption(label), marginBottom: 16 });
  const rows = [
    [
      say('Machine and position', 'Máquina y posición'),
      say('Wrench: make and number', 'Llave: marca y número'),
      say('Calibrated until', 'Calibrada hasta'),
    ],
    [say('Fitter’s name', 'Nombre del montador'), say('Signature', 'Firma'), say('Date', 'Fecha')],
  ];
  const { table } = form(
    [undefined, 184, 92],
    rows.map((labels) => labels.map(blank)),
  );
  return { table, layout: 'blanks', unbreakable: true };
}

/** So that the fitter can tell a maker's instruction from our own. */
function sourcesKey(data: MountingData): Content {
  const said = [...furtherLengths(data.result), ...MOUNTING_STAGES.flatMap((at) => adviceAt(at, data))];
  const used = new Set(said.flatMap(({ tags }) => tags));
  const text = data.program.sources
    .filter(({ tag }) => used.has(tag))
    .flatMap(({ tag, title }) => [strong(`${tag}\u00a0`), `${title[data.style.language]}.  `]);
  return { text, fontSize: 6.4, color: COLOURS.faint, marginTop: 4 };
}
