import { printedRounding, type Rounding } from '../../../../src/units/quantity-format';
import { useFormat, usePreferences } from '../../ui/client/preferences';

/** A catalogue's figure: as printed in metric, rounded once it is converted, and a dash where there is none. */
export function useFigure(): (value: number | null | undefined, unit: string, converted?: Rounding) => string {
  const format = useFormat();
  const { system } = usePreferences();
  return (value, unit, converted = 'nearest') =>
    value == null ? '—' : format.quantity(value, unit, printedRounding(value, converted, { system }));
}
