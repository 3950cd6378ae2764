import { NM_PER_LBF_FT } from './conversions';
import { formatQuantity, printedRounding, type UnitSystem } from './quantity-format';

test.each<[number, UnitSystem, string]>([
  [575 * NM_PER_LBF_FT, 'metric', '779.5 N·m'],
  [575 * NM_PER_LBF_FT, 'inch', '575 lbf·ft'],
  [14.95, 'metric', '14.95 N·m'],
  [1000, 'inch', '737.5 lbf·ft'],
])('a capacity of %d N·m, in %s, reads %s', (value, system, shown) => {
  const style = { language: 'en', system } as const;
  expect(formatQuantity(value, 'N·m', printedRounding(value, 'down', style), style)).toBe(shown);
});
