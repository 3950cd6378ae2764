import type { ReactNode } from 'react';
import type { Part } from '../../../../src/catalog/part';
import { convertedRounding, PART_FIELDS } from '../../../../src/catalog/part-fields';
import { printedRounding } from '../../../../src/units/quantity-format';
import { useFormat, usePreferences } from '../client/preferences';
import { Facts } from './Facts';

/** Every rating that the part has, as its table prints it. */
export function PartRatings({ part }: { part: Part }): ReactNode {
  const format = useFormat();
  const { language, system } = usePreferences();
  const facts = PART_FIELDS.flatMap(({ name, rating, label, unit = '1' }) => {
    const value = part[name];
    return rating && typeof value === 'number'
      ? {
          label: label[language],
          value: format.quantity(value, unit, printedRounding(value, convertedRounding(name), { system })),
        }
      : [];
  });
  return facts.length > 0 && <Facts facts={facts} />;
}
