import { shaftWords } from '../../catalog/size-words';
import { formatMoney } from '../../money/money-format';
import { type Verdict, verdictOf } from '../../rules/interpret/status';
import { tighteningText } from '../application/application-words';
import { configurationJson } from '../application/read-configuration';
import { requirementsOf, shownValue } from '../outcome';
import type { SelectionBasis } from '../questions/selection-basis';
import type { ConfigurationJson, Coverage } from '../result-schemas';
import type { Explained } from '../search/explain-match';
import { moreDemanding, settingFigures } from '../settable-torque';

export interface Offer {
  reference: string;
  maker?: string;
  verdict: Verdict;
  shaftDiameter: number;
  configuration: ConfigurationJson;
  wrenchSetting?: number;
  /** The configuration in words. */
  setting: string;
  leastHub?: string;
  price?: string;
  /** What its verdict rests on. */
  requirements: string[];
  /** What holds for this part, beyond the answer's `coverage`. */
  ownCoverage?: Coverage;
}

export interface Offered extends Explained {
  rated: boolean;
}

export function offerOf(offered: Offered, { inquiry, prices, style }: SelectionBasis): Offer {
  const { evaluation, statuses, shaftDiameter, rated } = offered;
  const { part } = offered.configuration;
  const { language } = style;
  const configuration = configurationJson(offered.configuration);
  const { count, installation } = configuration;
  const figures = settingFigures(evaluation, statuses, style, ['wrenchTorque', 'tighteningRatio']);
  const demanding = moreDemanding(evaluation, figures);
  const shown = { wrenchTorque: figures.wrenchTorque?.text, tighteningRatio: figures.tighteningRatio?.text };
  const tightening = tighteningText({ configuration, shown }, style);
  const shaft = shaftWords(shaftDiameter, style, part);
  const rating = rated ? undefined : shownValue(evaluation, 'requiredRating', style);
  const phrases = [
    inquiry.application['shaft.diameter'] === undefined && { en: `shaft ${shaft}`, es: `eje de ${shaft}` },
    count === 1 ? { en: '1 unit', es: '1 unidad' } : { en: `${count} units`, es: `${count} unidades` },
    installation !== undefined && { en: `installation ${installation}`, es: `montaje ${installation}` },
    tightening !== undefined && { en: `tightening ${tightening}`, es: `apriete ${tightening}` },
    rating !== undefined && { en: `rating to ask for ≥ ${rating}`, es: `par nominal a pedir ≥ ${rating}` },
  ];
  const price = prices?.of(part.reference, count);
  return {
    reference: part.reference,
    maker: part.maker,
    verdict: verdictOf(statuses),
    shaftDiameter,
    configuration,
    wrenchSetting: figures.wrenchTorque?.value,
    setting: phrases.flatMap((phrase) => (phrase ? phrase[language] : [])).join(', '),
    leastHub: shownValue(demanding, 'hubMinDiameter', style),
    price: price ? formatMoney(price.total, price.currency, language) : undefined,
    requirements: requirementsOf(evaluation, style, demanding).map(({ message }) => message),
  };
}
