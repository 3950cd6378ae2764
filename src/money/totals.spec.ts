import { effectiveDiscount, netOf, totalsOf } from './totals';

const sale = (quantity, unitPrice, discountPercent = '0') => ({ quantity, unitPrice, discountPercent });

test.each([
  [sale(1, '1.005'), 'EUR', '1.01'],
  [sale(3, '33.335'), 'EUR', '100.01'],
  [sale(7, '19.99', '12.5'), 'EUR', '122.44'],
  [sale(1, '10.10', '5'), 'EUR', '9.60'],
  [sale(3, '100.5'), 'JPY', '302'],
  [sale(1, '5', '100'), 'KWD', '0.000'],
])('%j in %s comes to %s', (line, currency, net) => expect(netOf(line, currency)).toBe(net));

test('tax is rounded once, on the sum', () => {
  expect(totalsOf(['0.02', '0.02', '0.02'], '21', 'EUR')).toEqual({ net: '0.06', tax: '0.01', total: '0.07' });
  expect(totalsOf([], '21', 'JPY')).toEqual({ net: '0', tax: '0', total: '0' });
});

test.each([
  [sale(1, '85'), '100', '15'],
  [sale(1, '84.999999'), '100', '15.01'],
  [sale(1, '90', '10'), '100', '19'],
  [sale(1, '200', '40'), '100', '40'],
  [sale(1, '1', '5'), null, '5'],
])('%j against a list price of %s is a discount of %s %%', (line, list, percent) => {
  expect(effectiveDiscount(line, list)).toBe(percent);
});
