import type { SizedPart } from '../../../catalog/catalog';
import { isRated } from '../../../catalog/part-search';
import { CONFIGURATION_FIELDS } from '../../../rulebook/configuration-fields';
import { declaredValue } from '../../../rulebook/contract';
import { Evaluation } from '../../../rules/interpret/evaluation';
import { Missing } from '../../../rules/interpret/missing';
import { titleOf } from '../../../rules/explain/finding';
import { labelOf } from '../../../rules/explain/message';
import type { Rule } from '../../../rules/language/program';
import { PASS, REVIEW, UNKNOWN } from '../../../rules/interpret/status';
import { listed } from '../../../text/language';
import type { Style } from '../../../units/quantity-format';
import type { Conflict } from '../../result-schemas';
import { factsOf } from '../../../rulebook/facts';
import type { Facts } from '../../../rules/language/expression';
import type { Match, Matches } from '../../search/matches';
import { applicationAt, configurationAt, inCatalogueOrder, type Inquiry, isSolvable } from '../../search/search';
import { mapSlowly, type Work } from '../../../slicing/interruptible-work';

const PARTS_EXAMINED = 20;
const SETTINGS = new Set(CONFIGURATION_FIELDS.map(({ name }) => name).filter((name) => name !== 'count'));

/** A part in its best configuration, or in the one that fails the fewest rules. */
interface Examined {
  /** The rules that keep it from the goal. */
  blocking: Rule[];
  lacksData: boolean;
  facts: Facts;
}

/** What keeps the nearest parts from the goal: the rules in their way, and the given inputs that those rules read. */
export function* conflictOf(
  inquiry: Inquiry,
  goal: number,
  matches: Matches,
  failures: Matches,
  style: Style,
): Work<Conflict> {
  const { program } = inquiry.context.rulebook;
  const pool = yield* nearestParts(inquiry, goal, matches, failures);
  const fewest = Math.min(...pool.map(({ blocking }) => blocking.length));

  const rules = new Set<Rule>();
  const inputs = new Set<string>(pool.length === 0 ? sizeFields(inquiry) : []);
  const needs = new Set<string>();
  for (const part of pool) {
    const isNearest = part.blocking.length === fewest;
    if (!isNearest && !part.lacksData) continue;
    const watched = new Evaluation(program, (name) => {
      if (isNearest && inquiry.application[name] !== undefined) inputs.add(name);
      return part.facts(name);
    });
    for (const rule of part.blocking) {
      if (isNearest) rules.add(rule);
      for (const need of Missing.among([watched.truth(rule.when), watched.truth(rule.require)])?.needs ?? [])
        needs.add(need);
    }
    yield;
  }
  const hiddenByFilter = inquiry.filter != null && (yield* isSolvable({ ...inquiry, filter: undefined }, goal));
  const conflict = { inputs: [...inputs], rules: [...rules].map(({ id }) => id), needs: [...needs], hiddenByFilter };
  return { ...conflict, message: describe(conflict, [...rules], goal, inquiry, style) };
}

/** Those that an engineer could approve; or else the rated, as the others are held up by the catalogue, not by the inquiry. */
function* nearestParts(inquiry: Inquiry, goal: number, matches: Matches, failures: Matches): Work<Examined[]> {
  const unrated = ({ part }: SizedPart): number => Number(!isRated(part));
  const ratedFirst = (a: SizedPart, b: SizedPart): number => unrated(a) - unrated(b) || inCatalogueOrder(a, b);
  const nearest = yield* matches.first(PARTS_EXAMINED, ratedFirst);
  const reviewable = nearest.filter(({ verdict }) => verdict <= REVIEW);
  if (reviewable.length > 0) return reviewable.map((match) => examine(match, inquiry, goal));

  const examined = [
    ...nearest.map((match) => examine(match, inquiry, goal)),
    ...(yield* mapSlowly(yield* failures.first(PARTS_EXAMINED, ratedFirst), ({ search, sized }) => {
      search.leastFailing(sized);
      return examine({ search, sized, count: search.count, ratio: search.ratio }, inquiry, goal);
    })),
  ];
  const { program } = inquiry.context.rulebook;
  const rated = examined.filter(
    ({ facts }) => declaredValue(new Evaluation(program, facts), 'ratedTorque') !== undefined,
  );
  return rated.length > 0 ? rated : examined;
}

function examine({ search, sized, count, ratio }: Omit<Match, 'verdict'>, inquiry: Inquiry, goal: number): Examined {
  const { context } = inquiry;
  const statuses = search.machine.statusesOf(sized, count, ratio);
  const application = applicationAt(inquiry.application, sized);
  const { plan } = search.machine;
  const given = factsOf(application, sized.part, { count });
  let configured: Facts | undefined;
  return {
    blocking: context.rulebook.program.rules.filter((_, index) => statuses[index] > goal),
    lacksData: statuses.includes(UNKNOWN),
    // The screws are chosen only if a rule in the way reads them.
    facts: (name) => {
      if (!SETTINGS.has(name)) return given(name);
      configured ??= factsOf(
        application,
        sized.part,
        configurationAt(plan, application, sized.part, count, ratio, context).settings,
      );
      return configured(name);
    },
  };
}

function sizeFields({ application }: Inquiry): string[] {
  const fields =
    application['shaft.diameter'] === undefined
      ? ['shaft.minDiameter', 'shaft.maxDiameter', 'shaft.bore']
      : ['shaft.diameter'];
  return [...fields, 'connection'].filter((field) => application[field] !== undefined);
}

function describe(
  { inputs, needs, hiddenByFilter }: Omit<Conflict, 'message'>,
  rules: Rule[],
  goal: number,
  { context }: Inquiry,
  { language }: Style,
): string {
  const labels = (names: string[]): string =>
    listed(
      names.map((name) => labelOf(context.rulebook.program, name, language)),
      language,
    );
  const titles = listed(
    [
      ...new Set(
        rules.map((rule) => (language === 'es' ? `«${titleOf(rule, language)}»` : `“${titleOf(rule, language)}”`)),
      ),
    ],
    language,
  );
  const say = (en: string, es: string): string => ({ en, es })[language];
  const sentences = [];
  if (rules.length === 0 && hiddenByFilter)
    sentences.push(
      say('No part within the filter is made for this shaft.', 'Ninguna pieza del filtro es para este eje.'),
    );
  else if (rules.length === 0)
    sentences.push(say('No part is made for this shaft and connection.', 'No hay piezas para este eje y esta unión.'));
  else if (goal === PASS)
    sentences.push(
      say(
        `Nothing passes without an engineer; in the way: ${titles}.`,
        `Nada es válido sin un ingeniero; lo impide: ${titles}.`,
      ),
    );
  else
    sentences.push(
      say(
        `No part can be offered yet; in the way: ${titles}.`,
        `Aún no se puede ofrecer ninguna pieza; lo impide: ${titles}.`,
      ),
    );
  const [ofPart, ofInquiry] = [true, false].map((wanted) =>
    needs.filter((need) => need.startsWith('part.') === wanted),
  );
  if (ofInquiry.length > 0)
    sentences.push(say(`Still to be given: ${labels(ofInquiry)}.`, `Falta indicar: ${labels(ofInquiry)}.`));
  if (ofPart.length > 0)
    sentences.push(say(`To ask of the supplier: ${labels(ofPart)}.`, `Hay que pedir al proveedor: ${labels(ofPart)}.`));
  if (needs.length === 0 && rules.length > 0 && inputs.length > 0)
    sentences.push(say(`That depends on: ${labels(inputs)}.`, `Depende de: ${labels(inputs)}.`));
  if (hiddenByFilter)
    sentences.push(
      say('A part outside the filter would do better.', 'Una pieza fuera del filtro daría mejor resultado.'),
    );
  return sentences.join(' ');
}
