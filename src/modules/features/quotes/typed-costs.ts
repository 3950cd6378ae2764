import type { EntityManager } from 'typeorm';
import type { User } from '../../platform/caller/user.schemas';
import { Problem } from '../../platform/problem';
import { seesCost } from '../company/cost-access';
import type { TypedCosts } from './costs';
import { earlierPlaces } from './line-places';
import type { QuoteEntity } from './quote.entity';
import type { LineInput } from './quotes.schemas';

const NOT_YOURS = {
  en: 'Only those who see costs may type one. Leave it out, or ask an admin.',
  es: 'Solo quien ve los costes puede indicar uno. Omítalo o pídaselo a un administrador.',
};

const isFree = (line: LineInput | undefined): boolean => Boolean(line && !line.configurationId && !line.reference);

/** Takes the typed costs out of the lines that were sent. A line that says nothing of its cost keeps the one it had. */
export async function splitCosts(
  manager: EntityManager,
  user: User,
  given: readonly LineInput[],
  stored?: Pick<QuoteEntity, 'entered' | 'costs'>,
): Promise<{ lines: LineInput[]; costs: TypedCosts; retyped: number[] }> {
  const first = given.findIndex(({ unitCost }) => unitCost !== undefined);
  if (first >= 0 && !(await seesCost(manager, user))) {
    throw new Problem(403, 'cost-hidden', NOT_YOURS, { field: `lines.${first}.unitCost` });
  }
  const lines = given.map(({ unitCost: _unitCost, ...line }) => line);
  const before = stored?.entered.lines ?? [];
  const places = earlierPlaces(before, lines);
  const taken = new Set(places.values());
  const earlier = lines.map((line, place) => {
    const isRewritten = lines.length === before.length && !taken.has(place) && isFree(line) && isFree(before[place]);
    return stored?.costs?.lines[places.get(place) ?? (isRewritten ? place : -1)]?.typed;
  });
  const typed = given.map(({ unitCost }, place) => (unitCost === null ? undefined : (unitCost ?? earlier[place])));
  return {
    lines,
    costs: { lines: typed.map((amount) => ({ typed: amount })) },
    retyped: typed.flatMap((amount, place) => (amount === earlier[place] ? [] : place + 1)),
  };
}
