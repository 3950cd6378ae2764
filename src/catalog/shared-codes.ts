import type { Localized } from '../text/language';
import { quoted } from '../text/matching';
import { groupBy } from './grouping';
import type { Part } from './part';

interface SharedCode {
  reference: string;
  field: string;
  code: string;
  message: Localized;
}

/** Gives the warning for a part whose ERP code another of these parts has. */
export function sharedCodesAmong(parts: Iterable<Part>): (part: Part) => SharedCode[] {
  const coded = [...parts].filter(({ erpCode }) => erpCode !== undefined);
  const holders = groupBy(coded, ({ erpCode = '' }) => erpCode.toLowerCase());
  return ({ reference, erpCode = '' }) => {
    const other = holders.get(erpCode.toLowerCase())?.find((one) => one.reference !== reference);
    if (!other) return [];
    const message = {
      en: `${quoted(other.reference)} has the same ERP code. Check which part it belongs to.`,
      es: `${quoted(other.reference)} tiene el mismo código ERP. Compruebe a qué pieza corresponde.`,
    };
    return [{ reference, field: 'erpCode', code: 'shared-erp-code', message }];
  };
}
