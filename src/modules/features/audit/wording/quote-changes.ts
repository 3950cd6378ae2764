import { earlierPlaces, sold } from '../../quotes/line-places';
import { type Change, changesBetween, inQuotes, type Reading, say, type State } from './entry-reading';
import {
  changesIn,
  digits,
  type Fields,
  leadTime,
  money,
  named,
  percent,
  QUOTE,
  shownFields,
  yesOrNo,
} from './recorded-fields';

const LINE: Fields = {
  quantity: ['quantity', 'cantidad', digits],
  unitPrice: ['typed price', 'precio manual', money],
  discountPercent: ['discount', 'descuento', percent],
  leadTimeDays: ['lead time', 'plazo', leadTime],
  withoutScrews: ["customer's screws", 'tornillos del cliente', yesOrNo],
  description: ['description', 'descripción'],
};

const TYPED_COSTS: Fields = {
  costsTyped: [
    'lines whose typed cost changed',
    'líneas cuyo coste manual cambió',
    (lines) => (lines as number[]).join(', '),
  ],
};

function lineChanges(reading: Reading): Change[] {
  const { currency } = reading.before;
  const [before, after] = [reading.before, reading.after].map(({ lines }) => (lines ?? []) as State[]);
  const places = earlierPlaces(before, after);
  const kept = [...places].sort(([a], [b]) => a - b).map(([, earlier]) => earlier);
  const title = (place: number): string => say(reading, `line ${place + 1}`, `línea ${place + 1}`);
  const nameOf = (line: State): string =>
    line.configurationId
      ? named(line.configurationId, reading, line)
      : String(line.reference ?? inQuotes(reading, line.description));
  const whole = (line: State): string => {
    const rest = { ...line, quantity: null, description: sold(line) ? line.description : null };
    const terms = shownFields(LINE, rest, reading).map(({ label, text }) => `${label} ${text}`);
    return [`${digits(line.quantity, reading, line)} × ${nameOf(line)}`, ...terms].join(', ');
  };

  const removed = before.flatMap((line, place) => {
    if (kept.includes(place)) return [];
    const [label, text] = [title(place), whole({ ...line, currency })];
    return {
      label,
      before: text,
      after: null,
      phrase: say(reading, `removed ${label} (${text})`, `quitó la ${label} (${text})`),
    };
  });
  const others = after.flatMap((line, place): Change | Change[] => {
    const earlier = places.get(place);
    const label = title(place);
    if (earlier === undefined) {
      const text = whole(line);
      return {
        label,
        before: null,
        after: text,
        phrase: say(reading, `added ${label} (${text})`, `añadió la ${label} (${text})`),
      };
    }
    return changesBetween(
      shownFields(LINE, { ...before[earlier], currency }, reading),
      shownFields(LINE, line, reading),
    ).map((change) => ({ ...change, label: `${label} (${nameOf(line)}), ${change.label}` }));
  });
  const inOrder = kept.toSorted((a, b) => a - b);
  if (String(kept) === String(inOrder)) return [...removed, ...others];
  const [was, is] = [inOrder, kept].map((order) => order.map((place) => nameOf(before[place])).join(', '));
  return [
    ...removed,
    ...others,
    { label: say(reading, 'order of the lines', 'orden de las líneas'), before: was, after: is },
  ];
}

export function quoteChanges(reading: Reading): Change[] {
  return [...lineChanges(reading), ...changesIn({ ...QUOTE, ...TYPED_COSTS })(reading)];
}
