import type { Content } from 'pdfmake/interfaces';
import type { Part } from '../../../../catalog/part';
import { judge } from '../../../../solver/judge';
import { KIND_LABELS, TECHNICAL_FIELDS, BORROWABLE, RATINGS } from '../../../../catalog/part-fields';
import { sourceInWords } from '../../../../catalog/source-words';
import { showValue } from '../../../../rules/explain/message';
import { definitionOf } from '../../../../rules/language/program';
import { PART_CUSTOM_PREFIX } from '../../../../rulebook/added-inputs';
import { formatNumber } from '../../../../units/quantity-format';
import { aside, capitalised, type Row, section, strong, TONES } from '../../../platform/pdf/pdf-blocks';
import { quantityColumns } from './inputs-section';
import { Notation } from './report-notation';
import { type ReportData, sayingFor } from './report-data';
import { isInchPart, partLengthWords, shaftWordsInFull } from '../../../../catalog/size-words';

/** These are told in words, above the figures. */
const TOLD: readonly string[] = ['reference', 'maker', 'series', 'kind', 'basis', 'source', 'ratedAs'];
const SOURCED: readonly string[] = [...RATINGS, ...BORROWABLE];

export function partSection(data: ReportData): Content[] {
  const say = sayingFor(data);
  const { part } = data.revision.result;
  const series = part.series && `${say('series', 'serie')} ${part.series}`;
  const described = [KIND_LABELS[part.kind][data.style.language], part.maker, series].filter(Boolean).join(', ');
  const identity = { text: [strong(part.reference), `: ${described}`] };
  const sources = [
    ['A', part.source],
    ['B', part.borrowedSource],
  ].flatMap(([letter, source]) =>
    source ? aside([strong(`[${letter}]  `), sourceInWords(source, data.style.language)]) : [],
  );
  const notes = [...sources, ...cautionsOf(data).map((text) => ({ ...aside(text), color: TONES.review.colour }))];
  return section(say('The part', 'La pieza'), quantityColumns(data, say('Source of the rating', 'Fuente del valor')), [
    [[identity, ...notes]],
    ...fieldRows(data),
    ...customRows(data),
    ...tableRows(data),
  ]);
}

/** What a reader must know before trusting the ratings. */
export function cautionsOf(data: Pick<ReportData, 'revision' | 'standing' | 'style'>): string[] {
  const say = sayingFor(data);
  const { partOrigin, result } = data.revision;
  const { basis } = result.part;
  return [
    data.standing.discontinued && say('This part is discontinued.', 'Esta pieza está descatalogada.'),
    partOrigin === 'typed' &&
      say(
        'This part was typed in. It is not from the catalogue, which does not vouch for its figures.',
        'Esta pieza se introdujo a mano. No procede del catálogo, que no responde de sus valores.',
      ),
    basis === 'equivalent' &&
      say(
        "Some or all of the ratings are those of an equivalent part, not its own maker's.",
        'Todos o parte de los valores son de una pieza equivalente, no de su propio fabricante.',
      ),
    basis === 'illustrative' &&
      say(
        'The ratings are made up for illustration. Do not design with them.',
        'Los valores son inventados como ejemplo. No diseñe con ellos.',
      ),
  ].filter((caution) => caution !== false);
}

/** The attributes that the rulebook adds, as it read them. */
function customRows({ program, style, revision }: ReportData): Row[] {
  const judgement = judge({ part: revision.result.part }, program);
  return [...program.definitions.values()].flatMap((definition): Row[] => {
    const { name, label } = definition;
    const value = name.startsWith(PART_CUSTOM_PREFIX) ? judgement.fact(name) : undefined;
    if (value === undefined) return [];
    return [[capitalised(label?.[style.language] ?? name), '', showValue(value, definition, style), '']];
  });
}

function fieldRows(data: ReportData): Row[] {
  const { program, style } = data;
  const { part } = data.revision.result;
  const notation = new Notation(data);
  return TECHNICAL_FIELDS.flatMap(({ name, label, unit }): Row[] => {
    const value = part[name] as string | number | boolean | undefined;
    const heading = [capitalised(label[style.language]), notation.symbolOf(`part.${name}`)];
    if (name === 'torque' && value === undefined && !part.points?.some(({ torque }) => torque !== undefined))
      return [[...heading, sayingFor(data)('not known', 'no consta'), '']];
    if (value === undefined || TOLD.includes(name)) return [];
    const definition = definitionOf(program, `part.${name}`);
    const isInches = unit === 'mm' && typeof value === 'number' && value >= 1 && isInchPart(part);
    const metric = showValue(value, definition, style);
    const shown = isInches
      ? partLengthWords(part, value, style) + (style.system === 'inch' ? '' : ` (${metric})`)
      : metric;
    return [SOURCED.includes(name) ? [...heading, strong(shown), originOf(data, name)] : [...heading, shown, '']];
  });
}

/** The ratings that are lists: by shaft diameter, and by the number of units. */
function tableRows(data: ReportData): Row[] {
  const say = sayingFor(data);
  const { style } = data;
  const { points = [], unitFactors } = data.revision.result.part;
  const notation = new Notation(data);
  const rows = points.flatMap(({ shaftDiameter, torque, axialForce }) => {
    const shaft = shaftWordsInFull(shaftDiameter, style);
    const ratings = [
      ['torque', torque, say(`Rated torque on a shaft of ${shaft}`, `Par nominal con eje de ${shaft}`)],
      ['axialForce', axialForce, say(`Axial force on a shaft of ${shaft}`, `Fuerza axial con eje de ${shaft}`)],
    ] as const;
    return ratings.flatMap(([name, value, label]): Row[] =>
      value === undefined
        ? []
        : [
            [
              label,
              notation.symbolOf(`part.points.${name}`),
              strong(showValue(value, definitionOf(data.program, `part.points.${name}`), style)),
              originOf(data, 'points'),
            ],
          ],
    );
  });
  if (unitFactors) {
    rows.push([
      say('Factors for units in a row', 'Factores para unidades en fila'),
      notation.symbolOf('part.unitFactors'),
      strong(unitFactors.map((factor) => formatNumber(factor, 'exact', style.language)).join('; ')),
      originOf(data, 'unitFactors'),
    ]);
  }
  return rows;
}

function originOf(data: ReportData, field: keyof Part): Content {
  const say = sayingFor(data);
  const { partOrigin, result } = data.revision;
  const { basis, borrowed, ratedAs, source, borrowedSource } = result.part;
  if (borrowed?.includes(field)) {
    const donor = ratedAs ?? say('another part', 'otra pieza');
    // The record does not say which of a table's values were filled in.
    const words =
      field === 'points'
        ? say(`Table borrowed, wholly or in part, from ${donor}`, `Tabla tomada, toda o en parte, de ${donor}`)
        : say(`Borrowed from ${donor}`, `Tomado de ${donor}`);
    return { ...aside(`${words}${borrowedSource ? ' [B]' : ''}`), color: TONES.review.colour };
  }
  // Borrowing overwrites the basis, so that of the part's remaining figures is no longer known.
  let words = say("The part's own record", 'Ficha propia de la pieza');
  if (partOrigin === 'typed') words = say('Typed in', 'Introducido a mano');
  else if (basis === 'illustrative') words = say('Illustrative', 'Ilustrativo');
  else if (basis === 'published') words = say("Maker's own", 'Del fabricante');
  else if (basis === 'equivalent' && !borrowed) words = say('Of an equivalent part', 'De una pieza equivalente');
  return aside(`${words}${source ? ' [A]' : ''}`);
}
