import { changeOf, type Form, formLine, rebased } from '../../web/src/quotes/editing/form';

const [freight, packing, fitting] = ['Freight', 'Packing', 'Fitting'].map((description) => formLine({ description }));
const base = { title: '', notes: '', customerId: null, lines: [freight, packing] } as Form;

test.each([
  ['another field', { notes: 'Theirs' }, []],
  ['the same field alike', { title: 'Mine' }, []],
  ['the same field otherwise', { title: 'Theirs' }, ['title']],
  ['a line', { lines: [{ ...freight, quantity: '2' }, packing] }, ['lines']],
  ['the order of the lines', { lines: [packing, freight] }, ['lines']],
])('what was typed is kept when a colleague changes %s', (_what, theirs, clashes) => {
  const typed = { title: 'Mine', lines: [packing] };
  expect(rebased(typed, base, { ...base, ...theirs })).toEqual({ typed, clashes });
});

test("a colleague's new line joins the typed ones", () => {
  const newer = { ...base, lines: [...base.lines, fitting] };
  expect(rebased({ lines: [packing] }, base, newer)).toEqual({ typed: { lines: [packing, fitting] }, clashes: [] });
});

test('a change holds only what was typed, and no locale', () => {
  expect(changeOf({ customerId: null, lines: [{ ...freight, unitPrice: '1.375' }] }, 3)).toEqual({
    version: 3,
    customer: null,
    lines: [{ description: 'Freight', quantity: '1', unitPrice: '1.375' }],
  });
});
