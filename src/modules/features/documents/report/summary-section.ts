import type { Content } from 'pdfmake/interfaces';
import { KIND_LABELS } from '../../../../catalog/part-fields';
import { sectionSvg } from '../../../../drawing/section';
import { VERDICT_LABELS } from '../../../../rules/explain/verdict-labels';
import { bendingFigures } from '../../../../solver/bending-figures';
import { checksTally } from '../../../../solver/verdict-coverage';
import { aside, capitalised, facts, panel, section, shownTime, strong, TONES } from '../../../platform/pdf/pdf-blocks';
import { COLOURS, TEXT_WIDTH } from '../../../platform/pdf/page-size';
import { coverageTexts } from './coverage-lines';
import { cautionsOf } from './part-section';
import { type ReportData, sayingFor } from './report-data';
import { isApproved, markOf, reservationsOf } from './report-reservations';
import { sizeBeside } from '../../../../catalog/size-words';

const DRAWING_HEIGHT = 300;

/** The first page: what this is, whether it holds, and what it looks like. */
export function summary(data: ReportData): Content[] {
  const say = sayingFor(data);
  const svg = sectionSvg(data.revision.result, data.style);
  return [
    ...titleBlock(data),
    verdictPanel(data),
    ...keyFigures(data),
    ...warnings(data),
    ...section(
      say('Section', 'Sección'),
      [{}],
      [[{ svg, font: 'Sans', fit: [TEXT_WIDTH, DRAWING_HEIGHT], alignment: 'center' }]],
    ),
  ];
}

function titleBlock(data: ReportData): Content[] {
  const say = sayingFor(data);
  const { name, customer, revision, style } = data;
  const { part, configuration } = revision.result;
  const units = configuration.count > 1 ? `${configuration.count} × ` : '';
  const subject = [
    units + part.reference,
    sizeBeside(part, style.language),
    capitalised(KIND_LABELS[part.kind][style.language]),
    part.maker,
  ];
  const signature = isApproved(data) ? revision.signature : null;
  const dated = (text: string, time: string): Content => [text, aside(shownTime(time, style.language))];
  return [
    { text: name, fontSize: name.length > 80 ? 14 : 20, bold: true, lineHeight: 1.02, marginBottom: 4 },
    { text: subject.filter(Boolean).join('  ·  '), fontSize: 10.5, color: COLOURS.petrol, marginBottom: 13 },
    facts([
      [say('Customer', 'Cliente'), customer ?? '—'],
      [say('Revision', 'Revisión'), dated(String(revision.revision), revision.revisedAt)],
      [say('Prepared by', 'Preparado por'), revision.author.name],
      [say('Approved by', 'Aprobado por'), signature ? dated(signature.signer.name, signature.signedAt) : '—'],
    ]),
  ];
}

function verdictPanel(data: ReportData): Content {
  const say = sayingFor(data);
  const { verdict, findings, coverage } = data.revision.result;
  const open = findings.filter(({ status }) => status !== 'pass');
  const word =
    verdict === 'review' && isApproved(data)
      ? say('Approved with waivers', 'Aprobado con dispensas')
      : VERDICT_LABELS[verdict][data.style.language];
  const count = checksTally(findings, data.style.language);
  const messages = [...new Set(open.map(({ message }) => message))];
  // A failure is graver than any mark.
  const mark = verdict === 'fail' ? undefined : markOf(data);
  const tone = TONES[mark ? 'fail' : verdict];
  const then = mark ? say('When it was calculated: ', 'Cuando se calculó: ') : '';
  return panel(tone, [
    { text: [{ text: mark ?? word, fontSize: 13, bold: true, color: tone.colour }, `    ${then}${count}`] },
    ...(messages.length > 0 ? [{ ul: messages, marginTop: 3 }] : []),
    ...coverageTexts(coverage, data.style),
  ]);
}

function keyFigures(data: ReportData): Content[] {
  const say = sayingFor(data);
  const { shown } = data.revision.result;
  const figures: [string, string | undefined][] = [
    [say('Torque to carry', 'Par a transmitir'), shown.resultantTorque],
    [say('Torque capacity', 'Par transmisible'), shown.torqueCapacity],
    [say('Utilisation', 'Utilización'), shown.governingUtilisation],
    shown.preload && !shown.wrenchTorque
      ? [say('Preload', 'Precarga'), shown.preload]
      : [say('Wrench setting', 'Ajuste de la llave'), shown.wrenchTorque],
  ];
  const row = (items: typeof figures): Content =>
    facts(items.map(([label, value = '—']) => [label, { ...strong(value), fontSize: 13 }]));
  const bending = bendingFigures(data.revision.result, data.style.language);
  if (bending.length === 0) return [row(figures)];
  return [row(figures), row([...bending.map(({ label, value }): [string, string] => [label, value]), ['', '']])];
}

/** The last of them is on every report, whatever advice the rulebook gives. */
function warnings(data: ReportData): Content[] {
  const say = sayingFor(data);
  const lines: Content[] = [
    ...reservationsOf(data).map(({ word, tone, explanation }) => ({
      text: [{ ...strong(`${word}. `), color: tone.colour }, explanation],
    })),
    ...cautionsOf(data).map((text) => ({ text, color: TONES.review.colour })),
    aside(
      say(
        'Ratings are to be confirmed with the maker before manufacture. This report covers only the checks that it lists.',
        'Los valores nominales deben confirmarse con el fabricante antes de fabricar. Este informe cubre solo las comprobaciones que enumera.',
      ),
    ),
  ];
  return [{ stack: lines, fontSize: 8, lineHeight: 1.25, marginBottom: 14 }];
}
