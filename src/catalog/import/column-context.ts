import { flagSchema } from '../../input/input-schemas';
import type { Draft } from '../../tables/columns';
import type { Vocabulary } from '../../tables/column-vocabulary';
import { isUnitText, takesUnit } from '../../tables/heading-units';

const SCREWS = /screw|bolt|tornill|schraub|\bvit[ei]\b/i;
const OTHER_LOAD = /bend|bieg|flect|flexi|radial|querkraft|inerti|inercia|trägheit|releas|löse/i;
/** The screws or threads that take a part off again. */
const RELEASE =
  /releas|remov|jack|extract|dismant|disassembl|back.?off|abdrück|abdrueck|demontage|desmont|extracc|smontaggio|estrazione/i;
const COUNT =
  /^(?:n[or]?|n[°º]|num(?:ber|ero)?|número|qty|quantity|quantità|q\.?tà|cant(?:idad)?|anz(?:ahl)?|st(?:k|ück)|pcs)\.?$/i;
const HUB = /\bhubs?\b|\bcubo\b|\bnaben?/i;
const SCREW_SIZE = /^(?:\d+ ?[x×] ?)?M ?\d/;
const isClass = (word: string): boolean => /^[a-z]{1,2} ?\d{1,2}$/i.test(word);
const isFlag = (word: string): boolean => flagSchema().safeParse(word).success;
const WORDED: [field: string, fits: (word: string) => boolean][] = [
  ['shaftTolerance', isClass],
  ['boreTolerance', isClass],
  ['shiftsHub', isFlag],
  ['corrosionResistant', isFlag],
];
const OWN_SIZES = ['outerDiameter', 'length'];

/** A heading such as "Torque" or "Length" may be of the screws or the hub, as its group or its cells show. */
export function settleByContext(all: readonly Draft[], vocabulary: Vocabulary): void {
  const give = (draft: Draft, ...fields: string[]): void => {
    draft.terms = fields.flatMap((field) => vocabulary.term(field) ?? []);
  };
  // Without its symbol it is not kept as a dimension of the drawing either.
  const leaveOut = (draft: Draft, alternatives?: string[]): void => {
    Object.assign(draft, { terms: [], symbol: undefined, alternatives });
  };
  const holds = ({ terms }: Draft, field: string): boolean => terms.length === 1 && terms[0].field === field;
  const elsewhere = (draft: Draft, field: string): boolean => all.some((one) => one !== draft && holds(one, field));
  const wordsIn = ({ cells }: Draft): string[] => cells.filter((cell) => cell !== '').map(String);
  const open = all.filter(({ chosen }) => !chosen);

  for (const draft of open) {
    const words = wordsIn(draft);
    // Tmax is a temperature only in degrees.
    if (draft.terms.length > 1 && /^tmax$/i.test(draft.symbol ?? '')) give(draft, 'torque');
    // Makers also print deviations in mm, and a stainless twin's reference, under these headings.
    const [expected] = WORDED.filter(([field]) => holds(draft, field) && draft.key !== field);
    if (expected && !words.some(expected[1])) leaveOut(draft, [expected[0]]);
    const isUnclaimed = draft.terms.length === 0 && draft.symbol !== undefined;
    const mayBeScrews = isUnclaimed || ['size', 'kind', 'torque'].some((field) => holds(draft, field));
    if (mayBeScrews && words.length > 0 && words.every((word) => SCREW_SIZE.test(word))) give(draft, 'screwSize');
    // m or G is a mass only in a unit of mass, and a unit alone may head it.
    else if (isUnclaimed && !elsewhere(draft, 'mass') && /^(?:kg|g|lbs?)$/i.test(draft.unit ?? '')) {
      if (/^(?:m|gw?|wt?)$/i.test(draft.symbol ?? '')) give(draft, 'mass');
    } else if (/^kg$/i.test(draft.symbol ?? '') && !elsewhere(draft, 'mass')) give(draft, 'mass');
    // A bare P is a pressure only with such a unit. Beside P′, the hub's, it is the shaft's.
    else if (/^p$/i.test(draft.symbol ?? '') && draft.terms.length > 1) {
      if (draft.unit === undefined) give(draft);
      else if (elsewhere(draft, 'hubPressure')) give(draft, 'shaftPressure');
    }
  }

  for (const draft of open) {
    const isOfScrews = ['screwSize', 'screwCount', 'tighteningTorque'].some((field) => holds(draft, field));
    if (!isOfScrews || !RELEASE.test(draft.fullText)) continue;
    const { field } = draft.terms[0];
    if (RELEASE.test(draft.key) || elsewhere(draft, field) || field === 'screwSize') leaveOut(draft);
    else draft.isDoubtful = true;
  }
  // A bare "Qty" or "No." beside the screws' size counts them.
  all.forEach((draft, index) => {
    const isBeside = [all[index - 1], all[index + 1]].some((one) => one && holds(one, 'screwSize'));
    const isCount = COUNT.test(draft.key) && wordsIn(draft).every((word) => /^\d{1,2}$/.test(word));
    if (!isBeside || !isCount || index === 0 || draft.chosen || draft.terms.length > 0) return;
    if (!RELEASE.test(draft.fullText) && !elsewhere(draft, 'screwCount')) give(draft, 'screwCount');
  });

  for (const draft of open) {
    const { fullText, symbol, key } = draft;
    const isRating = holds(draft, 'torque') || holds(draft, 'axialForce');
    // A group's heading is not marked where it ends, so what it puts in doubt is asked.
    if (isRating && OTHER_LOAD.test(fullText)) {
      if (elsewhere(draft, draft.terms[0].field) || OTHER_LOAD.test(key)) leaveOut(draft);
      else draft.isDoubtful = true;
    } else if (SCREWS.test(fullText) && holds(draft, 'torque') && !elsewhere(draft, 'tighteningTorque')) {
      if (symbol === undefined && elsewhere(draft, 'torque')) give(draft, 'tighteningTorque');
      else if (!elsewhere(draft, 'torque')) give(draft, 'torque', 'tighteningTorque');
    } else if (SCREWS.test(fullText) || HUB.test(fullText)) {
      const [field] = OWN_SIZES.filter((size) => holds(draft, size));
      if (field && (elsewhere(draft, field) || (SCREWS.test(fullText) && field === 'length'))) leaveOut(draft, [field]);
      else if (field) draft.isDoubtful = true;
    }
  }

  // A column of units says in what the one before it is. Several are refused, as a unit that is not known.
  all.forEach((draft, index) => {
    const [units, before] = [[...new Set(wordsIn(draft))], all[index - 1]];
    if (!before || before.unit !== undefined || draft.terms.length > 0 || !units.every(isUnitText)) return;
    if (before.terms.some((term) => units.some((unit) => takesUnit(term, unit)))) before.unit = units.join(', ');
  });
}
