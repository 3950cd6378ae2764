import { starter } from './solver';

/** A copy of the shipped rulebook with two scenarios, as `edit` leaves it. */
export function bookWith(edit: (book) => unknown = () => undefined) {
  const { document } = starter.rulebook;
  const book = JSON.parse(JSON.stringify({ ...document, scenarios: document.scenarios.slice(0, 2) }));
  edit(book);
  return book;
}

export const named = (entries, key) => entries.find(({ name, id }) => (name ?? id) === key);
export const term = (fact, operator, value) => ({ fact, operator, value });

export function ruleOf(id, when, require, severity = 'review') {
  return { id, severity, source: 'own', ...(when && { when }), require, message: { en: id, es: id } };
}

/** A working temperature, a medium and a flag for the application; a limit and a coating for parts. */
export function addOwnInputs(book) {
  const input = (name, of, type, en, es, more = {}) => ({ name, of, type, label: { en, es }, ...more });
  book.inputs.push(
    input('temperature', 'application', 'number', 'working temperature', 'temperatura de trabajo', {
      unit: '°C',
      min: -50,
      max: 2000,
    }),
    input('medium', 'application', 'text', 'medium', 'medio', { options: ['air', 'sea water', '316'] }),
    input('constructor', 'application', 'boolean', 'self-built', 'de fabricación propia'),
    input('maxTemperature', 'part', 'number', 'greatest temperature', 'temperatura máxima', { unit: '°C' }),
    input('coated', 'part', 'boolean', 'coating', 'recubrimiento'),
  );
  book.rules.push(
    ruleOf(
      'heat',
      null,
      term('custom.temperature', 'lessThanInclusive', { fact: 'part.custom.maxTemperature' }),
      'fail',
    ),
    ruleOf(
      'salt',
      { all: [term('custom.medium', 'given', true), term('custom.medium', 'equal', 'sea water')] },
      term('part.custom.coated', 'equal', true),
    ),
  );
}
