import type { Part } from '../../catalog/part';
import type { ValidPrice } from '../../catalog/prices/price';
import { isInchPart } from '../../catalog/size-words';
import { declaredValue } from '../../rulebook/contract';
import { VERDICTS } from '../../rules/interpret/status';
import type { Style } from '../../units/quantity-format';
import { configurationJson } from '../application/read-configuration';
import { mapSlowly, type Work } from '../../slicing/interruptible-work';
import { caveatsOf } from '../notes';
import { shownValue } from '../outcome';
import type { Note } from '../result-schemas';
import { explain, type Explained } from '../search/explain-match';
import { moreDemanding, type SettingFigures, settingFigures, type SettingName } from '../settable-torque';
import type { ListedCandidate, SelectSummary } from '../summary-schemas';
import { coverageOf } from '../verdict-coverage';
import { loadsOf } from '../worked-loads';
import { Remarks } from './select-remarks';
import { splitCaveats, type SelectionBasis } from './selection-basis';

/**
 * The interpreter judges each candidate again by every rule, as for a full answer, and a disagreement is an error. A
 * rejection is taken on the search's word alone.
 */
export function* summaryOf(basis: SelectionBasis): Work<SelectSummary> {
  const { inquiry, style, matches } = basis;
  const remarks = new Remarks(style);
  const caveats: Note[][] = [];
  const torques = new Set<string | undefined>();
  const candidates = yield* mapSlowly(basis.listed, (index) => {
    const explained = explain(matches.at(index), inquiry);
    const { evaluation, statuses } = explained;
    const figures = listedSettings(explained, style);
    const place = caveats.length;
    remarks.addObjections(place, evaluation, statuses);
    remarks.addRequirements(place, evaluation, moreDemanding(evaluation, figures));
    caveats.push(caveatsOf(evaluation, statuses, style));
    torques.add(shownValue(evaluation, 'resultantTorque', style));
    return listedCandidate(index, explained, figures, basis);
  });
  const { shared, own } = splitCaveats(caveats, basis);
  own.forEach((notes, place) => remarks.addCaveats(place, notes));
  const { total, counts, rankBy, ...rest } = basis.common;
  return {
    detail: 'summary',
    total,
    counts,
    rankBy,
    candidates,
    remarks: remarks.all(candidates.length),
    rejected: yield* mapSlowly(basis.rejected, ({ search, sized }) => ({
      reference: sized.part.reference,
      shaftDiameter: inquiry.application['shaft.diameter'] === undefined ? sized.shaftDiameter : undefined,
      rules: search.leastFailing(sized).map((place) => inquiry.context.rulebook.program.rules[place].id),
    })),
    coverage: coverageOf(shared),
    shown: { resultantTorque: torques.size === 1 ? [...torques][0] : undefined },
    loads: loadsOf(basis.withoutPart, style).map(({ name, label, symbol, formula, value, unit, shown, uses }) => ({
      name,
      label,
      symbol,
      formula,
      value,
      unit,
      shown,
      uses,
    })),
    ...rest,
  };
}

function listedSettings({ configuration, evaluation, statuses }: Explained, style: Style): SettingFigures {
  const names: SettingName[] = [];
  if ((configuration.settings.tightening ?? 1) !== 1) names.push('tighteningRatio');
  if (declaredValue(evaluation, 'ownScrews') !== true) names.push('wrenchTorque');
  return settingFigures(evaluation, statuses, style, names);
}

function listedCandidate(
  index: number,
  explained: Explained,
  figures: SettingFigures,
  basis: SelectionBasis,
): ListedCandidate {
  const { style, prices, matches, ranking } = basis;
  const { evaluation, shaftDiameter } = explained;
  const { part } = explained.configuration;
  const configuration = configurationJson(explained.configuration);
  const rated = ranking.isRated(index);
  const bestAt = ranking.bestAt(index);
  return {
    reference: part.reference,
    shaftDiameter,
    configuration,
    verdict: VERDICTS[matches.verdicts[index]],
    values: {
      utilisation: declaredValue(evaluation, 'utilisation') ?? null,
      governingUtilisation: declaredValue(evaluation, 'governingUtilisation') ?? null,
      hubMinDiameter: declaredValue(evaluation, 'hubMinDiameter') ?? null,
    },
    shown: {
      governingUtilisation: shownValue(evaluation, 'governingUtilisation', style),
      torqueCapacity: shownValue(evaluation, 'torqueCapacity', style),
      tighteningRatio: figures.tighteningRatio?.text,
    },
    wrenchSetting: figures.wrenchTorque?.value,
    part: listedPart(part),
    rated,
    unbeaten: ranking.isUnbeaten(index) || undefined,
    bestAt: bestAt.length > 0 ? bestAt : undefined,
    price: listedPrice(prices?.of(part.reference, matches.counts[index])),
    score: rated ? { total: ranking.total(index) } : null,
  };
}

function listedPart(part: Part): ListedCandidate['part'] {
  const { maker, kind, basis, ratedAs, discontinued, innerDiameter, outerDiameter } = part;
  const listed = { maker, kind, basis, ratedAs, discontinued };
  return isInchPart(part) ? { ...listed, innerDiameter, outerDiameter } : listed;
}

function listedPrice(price: ValidPrice | null | undefined): ListedCandidate['price'] {
  if (!price) return null;
  const { currency, total, leadTimeDays, stock } = price;
  return { currency, total, leadTimeDays, stock };
}
