import { formatQuantity, type Style } from '../../units/quantity-format';
import { APPLICATION_FIELDS, type InputField } from '../../rulebook/application-fields';
import { flattened, type Nested } from '../../rulebook/inputs';
import type { ConfigurationJson, Outcome } from '../result-schemas';
import { shaftWordsInFull } from '../../catalog/size-words';

export function applicationInWords(
  application: Nested,
  { style, customFields }: { style: Style; customFields: readonly InputField[] },
): string {
  const given = flattened(application);
  const phrases = [...APPLICATION_FIELDS, ...customFields].flatMap(
    ({ name, label, unit = '1', percent, optionLabels, default: fallback }) => {
      const value = given[name];
      if (value === undefined || (value === false && fallback === false)) return [];
      if (value === false) return `${label[style.language]}: no`;
      if (value === true) return label[style.language];
      if (name === 'shaft.diameter') return `${label[style.language]} ${shaftWordsInFull(Number(value), style)}`;
      const shown =
        typeof value === 'number'
          ? formatQuantity(value, percent ? '%' : unit, 'exact', style)
          : (optionLabels?.[value]?.[style.language] ?? value);
      return `${label[style.language]} ${shown}`;
    },
  );
  return phrases.join('; ');
}

/** The wrench setting for a part's own screws, or the customer's screws with theirs. */
export function tighteningText(
  { configuration, shown }: Pick<Outcome, 'shown'> & { configuration: ConfigurationJson },
  style: Style,
): string | undefined {
  const { screws, tightening = 1 } = configuration;
  if (screws)
    return [`${screws.count} × ${screws.size} ${screws.grade}`, shown.wrenchTorque]
      .filter(Boolean)
      .join({ en: ' at ', es: ' a ' }[style.language]);
  if (tightening === 1) return shown.wrenchTorque;
  return shown.wrenchTorque ? `${shown.wrenchTorque} (${shown.tighteningRatio})` : shown.tighteningRatio;
}
