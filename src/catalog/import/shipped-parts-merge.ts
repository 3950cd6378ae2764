// A three-way merge of one part: as it was last shipped, as a release ships it, and as the firm has it.
import { parseInput } from '../../input/input-schemas';
import { canonicalJson } from '../../text/canonical-json';
import { BASES, type Part, type Point } from '../part';
import { partSchema } from '../part-schema';

/** Fields are named as in a table: `torque`, `drawing.A`, `custom.NAME`, and `points.50` for one shaft of a disc. */
export interface PartMerge {
  part: Part;
  /** The fields in which the firm's value stays, although the release has another. */
  spared: string[];
  /** Those of them that the release changes too. */
  contested: string[];
  /** The firm's figures and the release's new ones, when the part comes to hold both. */
  mixed?: { own: string[]; shipped: string[] };
}

type Values = Map<string, unknown>;

const OWN_FIGURE = 'changed by the firm';
const NOT_FIGURES = /^(reference|maker|series|basis|source|discontinued|erpCode|custom\..*)$/;
/** No rating follows from these. */
const INDEPENDENT = /^(mass|drawing\..*)$/;

/** Whether a source has to vouch for it. */
export const isFigure = (field: string): boolean => !NOT_FIGURES.test(field);

/** Throws an `InputError` when the two sides' values make no valid part together. */
export function mergedPart(base: Part, shipped: Part, own: Part): PartMerge {
  const edited = differingFields(base, own);
  const corrected = differingFields(base, shipped);
  const differing = differingFields(own, shipped);
  const spared = differing.filter((field) => edited.includes(field));
  const taken = differing.filter((field) => !edited.includes(field));
  const contested = spared.filter((field) => corrected.includes(field));
  if (taken.length === 0) return { part: own, spared, contested };

  const [values, released] = [valuesOf(own), valuesOf(shipped)];
  for (const field of taken) values.set(field, released.get(field));
  const [ownFigures, newFigures] = [spared.filter(isFigure), taken.filter(isFigure)];
  if (spared.includes('source')) values.set('source', citing(own.source, newFigures, shipped.source));
  else values.set('source', citing(shipped.source, ownFigures, OWN_FIGURE));
  // The release vouches for its own figures alone, so the weaker basis holds.
  if (ownFigures.length > 0 && taken.includes('basis')) {
    values.set(
      'basis',
      BASES.findLast((basis) => basis === own.basis || basis === shipped.basis),
    );
  }
  const [ours, theirs] = [ownFigures, newFigures].map((fields) => fields.filter((field) => !INDEPENDENT.test(field)));
  const mixed = ours.length > 0 && theirs.length > 0 ? { own: ours, shipped: theirs } : undefined;
  return { part: partOf(values), spared, contested, mixed };
}

export function differingFields(one: Part, other: Part): string[] {
  const [ones, others] = [valuesOf(one), valuesOf(other)];
  return [...new Set([...ones.keys(), ...others.keys()])].filter(
    (field) => canonicalJson(ones.get(field)) !== canonicalJson(others.get(field)),
  );
}

/** Adds where some fields come from, as a supplier's values are cited: `the table; torque: their letter`. */
function citing(source: string | undefined, fields: string[], origin: string | undefined): string | undefined {
  if (fields.length === 0 || origin === undefined || source?.split('; ')[0] === origin) return source;
  const citation = `${[...new Set(fields.map((field) => field.split('.')[0]))].join(', ')}: ${origin}`;
  return source?.endsWith(citation) ? source : [source, citation].filter(Boolean).join('; ');
}

function valuesOf({ drawing = {}, custom = {}, points = [], ...plain }: Part): Values {
  return new Map<string, unknown>([
    ...Object.entries(plain),
    ...Object.entries(drawing).map(([letter, size]) => [`drawing.${letter}`, size] as const),
    ...Object.entries(custom).map(([name, value]) => [`custom.${name}`, value] as const),
    ...points.map((point) => [`points.${point.shaftDiameter}`, point] as const),
  ]);
}

function partOf(values: Values): Part {
  const given = [...values].filter(([, value]) => value !== undefined);
  const isPoint = ([field]: [string, unknown]): boolean => field.startsWith('points.');
  const points = given.filter(isPoint).map(([, point]) => point as Point);
  return parseInput(partSchema, { ...Object.fromEntries(given.filter((entry) => !isPoint(entry))), points });
}
