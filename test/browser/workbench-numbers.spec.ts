import fc from 'fast-check';
import { parseQuantity } from '../../src/units/quantity';
import { keptText, sentText, shownText } from '../../web/src/workbench/inquiry/quantity-text';

const MARKS = { en: '.', es: ',' } as const;
const readers = fc.record({ locale: fc.constantFrom('en', 'es'), units: fc.constantFrom('metric', 'inch') });
const numbers = fc.stringMatching(/^[1-9]\d{0,3}([.,]\d{1,4}|[.,]\d{3}|[.,]\d00|,\d{3}\.\d|\.\d{3},\d| 1\/2)?$/);

test('a typed length means to every reader what it meant to the one who typed it', () => {
  fc.assert(
    fc.property(numbers, fc.constantFrom('', ' mm', 'in', '"'), readers, readers, (number, unit, typist, reader) => {
      const meant = parseQuantity(
        number + (unit || (typist.units === 'inch' ? ' in' : '')),
        'mm',
        MARKS[typist.locale],
      );
      fc.pre(meant.ok);
      const kept = keptText(number + unit, 'mm', typist);
      expect(parseQuantity(sentText(kept), 'mm', MARKS[reader.locale])).toEqual(meant);
      const retyped = keptText(shownText(kept, 'mm', reader), 'mm', reader);
      expect(parseQuantity(sentText(retyped), 'mm')).toEqual(meant);
    }),
    { seed: 4, numRuns: 2000 },
  );
});

test('a tightening is typed and shown as a percentage', () => {
  const reader = { locale: 'es', units: 'metric' } as const;
  expect(shownText('0.855', '%', reader)).toBe('85,5');
  expect(parseQuantity(sentText(keptText('80', '%', reader)), '1')).toEqual({ ok: true, value: 0.8 });
});
