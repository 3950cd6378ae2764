import type { Part } from '../../../../../src/catalog/part';
import type { Vocabulary } from '../../../../../src/modules/features/selection/vocabulary';
import { CONFIGURATION_FIELDS } from '../../../../../src/rulebook/configuration-fields';
import { flattened, type Inputs, type Nested, nested } from '../../../../../src/rulebook/inputs';
import { LOAD_FIELDS } from '../../../../../src/rulebook/machine-types';
import type { ConfigurationJson, Fix } from '../../../../../src/solver/result-schemas';
import { isUnsettled, sentText } from '../../../ui/client/typed-text';
import { ASIDE, unansweredIn } from './machine-choice';

/** Everything on the workbench, as its URL has it. The keys of inputs are their dotted field names. */
export type Inquiry = URLSearchParams;
export type Changes = Record<string, string | string[] | null>;
export type Change = (changes: Changes, how?: 'replace') => void;
export type Field = Vocabulary['fields'][number];

type Filter = Record<'makers' | 'series' | 'kinds', string[]>;

export type ConfigurationRequest = Omit<Partial<ConfigurationJson>, 'part'> & { part: string | Part };

export interface CheckRequest {
  application: Nested;
  configuration: ConfigurationRequest;
}

export interface Question {
  application: Nested;
  filter: Filter;
}

export const SETTING_NAMES = CONFIGURATION_FIELDS.map(({ name }) => name);
/** `ownPart` holds, as JSON, a part that is in no catalogue. */
const CHOICE_NAMES = ['part', 'ownPart', ...SETTING_NAMES];

export function inputId(name: string): string {
  return `input-${name}`;
}

export function changed(inquiry: Inquiry, changes: Changes): Inquiry {
  const next = new URLSearchParams(inquiry);
  for (const [name, value] of Object.entries(changes)) {
    if (typeof value === 'string' && value !== '') next.set(name, value);
    else next.delete(name);
    if (Array.isArray(value)) for (const each of value) next.append(name, each);
  }
  return next;
}

export function cleared(names: Iterable<string>): Changes {
  return Object.fromEntries([...names].map((name) => [name, null]));
}

/** The server's values, as changes to an inquiry. */
export function changesOf(values: Fix['changes'] | Inputs): Changes {
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [name, String(value ?? '')]));
}

export function applicationFields({ fields }: Vocabulary): Field[] {
  return fields.filter(({ name }) => !SETTING_NAMES.includes(name));
}

/** A link or a saved design may state a field that the rules do not read. The form shows it until it is cleared. */
export function withStatedFields(vocabulary: Vocabulary, inquiry: Inquiry): Vocabulary {
  const stated = vocabulary.withheld.filter(({ name }) => inquiry.get(name));
  return stated.length === 0 ? vocabulary : { ...vocabulary, fields: [...vocabulary.fields, ...stated] };
}

/** A withheld field is sent too, to be refused: left out, it would seem to have been checked. */
export function applicationOf(inquiry: Inquiry, vocabulary: Vocabulary): Nested {
  return valuesOf(inquiry, [...applicationFields(vocabulary), ...vocabulary.withheld]);
}

export function offersMachines({ withheld }: Vocabulary): boolean {
  return !withheld.some(({ name }) => name === 'machine.type');
}

export function configurationOf(inquiry: Inquiry): ConfigurationRequest | null {
  const part = ownPartOf(inquiry) ?? inquiry.get('part');
  return part ? { part, ...valuesOf(inquiry, CONFIGURATION_FIELDS) } : null;
}

/** Null until there is a part, a shaft and a load. */
export function checkRequestOf(inquiry: Inquiry, vocabulary: Vocabulary): CheckRequest | null {
  const configuration = configurationOf(inquiry);
  if (!configuration || !hasLoad(inquiry) || !inquiry.get('shaft.diameter')) return null;
  return { application: applicationOf(inquiry, vocabulary), configuration };
}

export function filterOf(inquiry: Inquiry): Filter {
  return { makers: inquiry.getAll('maker'), series: inquiry.getAll('series'), kinds: inquiry.getAll('kind') };
}

/** The changes that make this the filter, or, with null, leave none. */
export function filtering(filter: Filter | null): Changes {
  return { maker: filter?.makers ?? null, series: filter?.series ?? null, kind: filter?.kinds ?? null };
}

/** The changes that make this the chosen configuration, or, with null, leave none. */
export function choosing(configuration: ConfigurationRequest | null): Changes {
  if (!configuration) return cleared(CHOICE_NAMES);
  const { part, ...settings } = configuration;
  return {
    ...cleared(CHOICE_NAMES),
    ...(typeof part === 'string' ? { part } : { part: part.reference, ownPart: JSON.stringify(part) }),
    ...changesOf(flattened(settings)),
  };
}

export { asSet } from '../../../../../src/solver/application/as-set';

/** The chosen part and its settings, with no application. */
export function choiceIn(inquiry: Inquiry): Changes {
  return Object.fromEntries(CHOICE_NAMES.map((name) => [name, inquiry.get(name)]));
}

/** The input whose number reads two ways, while its typist has yet to say which. */
export function unsettledIn(inquiry: Inquiry): string | undefined {
  return [...inquiry].find(
    ([name, text]) => !SETTING_NAMES.includes(name) && !name.startsWith(ASIDE) && isUnsettled(text),
  )?.[0];
}

export function lacksSpeed(inquiry: Inquiry): boolean {
  return Boolean(inquiry.get('load.power')) && !inquiry.get('load.speed');
}

/** Whether there is a load to calculate with. */
export function hasLoad(inquiry: Inquiry): boolean {
  return (
    !lacksSpeed(inquiry) &&
    !unsettledIn(inquiry) &&
    unansweredIn(inquiry).length === 0 &&
    LOAD_FIELDS.some((name) => inquiry.get(name))
  );
}

function valuesOf(inquiry: Inquiry, fields: readonly { name: string; type: string }[]): Nested {
  const entries = fields.flatMap(({ name, type }) => {
    const text = inquiry.get(name)?.trim();
    if (!text) return [];
    if (type === 'boolean') return [[name, text === 'true' || (text === 'false' ? false : text)]];
    return [[name, type === 'number' ? sentText(text) : text]];
  });
  return nested(Object.fromEntries(entries) as Inputs);
}

/** Text that is no JSON goes on as a reference, which the server refuses: no catalogue part takes its place. */
function ownPartOf(inquiry: Inquiry): Part | string | null {
  const text = inquiry.get('ownPart');
  if (!text) return null;
  try {
    const part: unknown = JSON.parse(text);
    return part !== null && typeof part === 'object' ? (part as Part) : text;
  } catch {
    return text;
  }
}
