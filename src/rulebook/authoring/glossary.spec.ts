import { bookWith, named, ruleOf, term } from '../../../test/support/rulebook-edits';
import { compileRulebook } from '../rulebook';
import { glossaryWork } from './glossary';
import { finish } from '../../slicing/interruptible-work';

const rulebook = compileRulebook(
  bookWith((book) =>
    book.rules.push(
      ruleOf('fast', { all: [term('load.speed', 'given', true)] }, term('load.speed', 'lessThanInclusive', 3000)),
      ruleOf(
        'nested',
        {
          all: [
            term('part.kind', 'in', ['star-disc', 'ring-pair']),
            { not: { all: [term('hub.blindBore', 'equal', true), term('count', 'lessThan', 3)] } },
          ],
        },
        term('hub.length', 'notEqual', 20),
        'fail',
      ),
    ),
  ),
);
const [english, spanish] = (['en', 'es'] as const).map((language) => finish(glossaryWork(rulebook, { language })));

test('reads rules aloud', () => {
  expect(english.sentences['rules.fast']).toBe(
    'When speed is given, speed must be at most 3000 rpm; otherwise an engineer must review it.',
  );
  expect(spanish.sentences['rules.fast']).toBe(
    'Cuando se indica velocidad, velocidad debe ser como máximo 3000 rpm; si no, debe revisarlo un ingeniero.',
  );
  expect(english.sentences['rules.nested']).toBe(
    'When kind of part is star disc or ring pair and (“blind bore” is false or number of units is at least 3), hub length must not be 20 mm; otherwise it fails.',
  );
});

test('has a sentence for every rule, requirement and advice, with no name left raw', () => {
  const { rules, requirements, advice } = rulebook.document;
  for (const { sentences } of [english, spanish]) {
    expect(Object.keys(sentences)).toHaveLength(rules.length + requirements.length + advice.length);
    expect(Object.values(sentences).filter((sentence) => /[{}]|undefined|[a-z]\.[a-z]{2}/.test(sentence))).toEqual([]);
  }
});

test.each([
  ['load.speed', 'rules.fast'],
  ['materials', 'formulas.hubYield'],
  ['screwChoice', 'plans.star-disc'],
  ['search.ratioStep', 'search.ratioStep'],
  ['ranking.ampleReserve', 'weights.margin'],
  ['assemblyEffort', 'ranking.orders'],
  ['bearingLengthAt', 'formulas.hubStressAt'],
])('%s is used by %s', (name, path) => {
  expect(named(english.names, name).usedBy).toContainEqual({ path, label: expect.any(String) });
});
