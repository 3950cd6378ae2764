import type { Prices } from '../../catalog/prices/price-book';
import type { Evaluation } from '../../rules/interpret/evaluation';
import { FAIL, PASS } from '../../rules/interpret/status';
import { fillMessage } from '../../rules/explain/message';
import type { Style } from '../../units/quantity-format';
import type { Context } from '../solver-context';
import type { RankBy } from '../rank-orders';
import type { Score } from '../result-schemas';
import { firstFew } from './first-few';
import { CRITERIA, type Criterion, LOWEST_PRICE, PRICE } from '../../rulebook/search-plans';
import type { Matches } from './matches';
import { inCatalogueOrder } from './search';
import { eachOf, type Work } from '../../slicing/interruptible-work';

// The columns of a match's row. Every key is lowest first, with a missing one as Infinity.
const VERDICT = 0;
const UNRATED = 1;
const BALANCE = 2;
const FIRST_ORDER = 3;

const MEASURED_AT_ONCE = 2000;

/**
 * Measures matches by the rulebook's ranking formulas, and orders them. The verdict comes first in every order, so
 * only the contenders are measured: those whose verdict is good enough for a place in the list.
 */
export class Ranking {
  private readonly keys: Float64Array;
  private readonly width: number;
  private readonly columns = {} as Record<Criterion, number[]>;
  private readonly firstScore: number;
  private readonly totalWeight: number;
  private readonly prices: (number | undefined)[] = [];
  private readonly winners: number[] = [];
  private readonly leaders: number[] = [];
  /** Indexes of matches. */
  private readonly contenders: number[];

  private constructor(
    private readonly matches: Matches,
    private readonly limit: number,
    private readonly context: Context,
  ) {
    const { orders, weights } = context.rulebook.document.ranking;
    let column = FIRST_ORDER;
    for (const criterion of CRITERIA) this.columns[criterion] = orders[criterion].map(() => column++);
    this.firstScore = column;
    this.width = column + weights.length;
    this.totalWeight = weights.reduce((sum, { weight }) => sum + weight, 0) || 1;
    this.keys = new Float64Array(matches.length * this.width);
    this.contenders = contendersAmong(matches, limit);
  }

  static *of(matches: Matches, limit: number, context: Context, prices?: Prices): Work<Ranking> {
    const ranking = new Ranking(matches, limit, context);
    const { parts, counts } = matches;
    if (prices)
      yield* eachOf(matches.within(PASS, FAIL), (index) =>
        ranking.prices.push(prices.sortable(parts[index].part, counts[index])),
      );
    const lowestPrice = ranking.prices.reduce<number>((lowest, price) => Math.min(lowest, price ?? lowest), Infinity);
    for (let place = 0; place < ranking.contenders.length; yield) place = ranking.measureSome(place, lowestPrice);
    for (const criterion of CRITERIA) {
      ranking.leaders.push(ranking.leader(criterion));
      yield;
    }
    return ranking;
  }

  /** The indexes of the best matches, in order. */
  first(rankBy: RankBy): Work<number[]> {
    return firstFew(this.contenders, this.limit, this.order(rankBy));
  }

  isRated(index: number): boolean {
    return this.keys[index * this.width + UNRATED] === 0;
  }

  /**
   * Whether no other match is at least as good on every criterion, and better on one. One with a worse verdict beats
   * none, and one with no rating has no margin to trade.
   */
  isUnbeaten(index: number): boolean {
    if (!this.isRated(index)) return false;
    const { keys, width } = this;
    const orders = CRITERIA.map((criterion) => this.columns[criterion]);
    const beats = (other: number): boolean => {
      if (keys[other * width + VERDICT] > keys[index * width + VERDICT] || !this.isRated(other)) return false;
      let better = false;
      for (const columns of orders) {
        const order = this.compare(other, index, columns);
        if (order > 0) return false;
        better ||= order < 0;
      }
      return better;
    };
    // One that beat an earlier match is likely to beat this one, which spares a pass over them all.
    if (this.winners.some(beats)) return false;
    const winner = this.contenders.find(beats);
    if (winner !== undefined) this.winners.push(winner);
    return winner === undefined;
  }

  /** The criteria on which it is the best of the best verdict, or shares that place. */
  bestAt(index: number): Criterion[] {
    if (!this.isRated(index)) return [];
    return CRITERIA.filter((criterion, place) => {
      const leader = this.leaders[place];
      const [first, ...further] = this.columns[criterion];
      const isKnown = (match: number, column: number): boolean => this.keys[match * this.width + column] < Infinity;
      if (!isKnown(index, first) || this.compare(index, leader, [VERDICT, first]) !== 0) return false;
      // A further key that this one or the leader lacks tells nothing of which is the better.
      const telling = further.filter((column) => isKnown(index, column) && isKnown(leader, column));
      return this.compare(index, leader, telling) === 0;
    });
  }

  score(index: number, evaluation: Evaluation, style: Style): Score | null {
    if (!this.isRated(index)) return null;
    const parts = this.context.rulebook.document.ranking.weights.map(({ id, label, weight, message }, place) => {
      const score = this.keys[index * this.width + this.firstScore + place];
      return {
        id,
        label: label[style.language],
        weight: weight / this.totalWeight,
        score: Number.isNaN(score) ? null : score,
        points: this.points(index, place),
        message: fillMessage(message, evaluation, style),
      };
    });
    return { total: this.total(index), parts };
  }

  /** The balanced score of a rated match, from 0 to 100. */
  total(index: number): number {
    return this.context.rulebook.document.ranking.weights.reduce((sum, _, place) => sum + this.points(index, place), 0);
  }

  private points(index: number, place: number): number {
    const { weight } = this.context.rulebook.document.ranking.weights[place];
    return (100 * weight * (this.keys[index * this.width + this.firstScore + place] || 0)) / this.totalWeight;
  }

  private order(rankBy: RankBy): (a: number, b: number) => number {
    const { parts } = this.matches;
    const columns = [VERDICT, UNRATED, ...(rankBy === 'balanced' ? [BALANCE] : this.columns[rankBy])];
    return (a, b) => this.compare(a, b, columns) || inCatalogueOrder(parts[a], parts[b]);
  }

  private leader(criterion: Criterion): number {
    const order = this.order(criterion);
    let [leader] = this.contenders;
    for (const index of this.contenders) if (order(index, leader) < 0) leader = index;
    return leader;
  }

  private compare(a: number, b: number, columns: readonly number[]): number {
    const { keys, width } = this;
    for (const column of columns) {
      const first = keys[a * width + column];
      const second = keys[b * width + column];
      if (first !== second) return first < second ? -1 : 1;
    }
    return 0;
  }

  /** Measures some contenders from `start` that share its kind, and returns where it stopped. */
  private measureSome(start: number, lowestPrice: number): number {
    const { matches, contenders, keys, width, firstScore } = this;
    const { machine } = matches.at(contenders[start]).search;
    const endOfKind = matches.endOfSearchAt(contenders[start]);
    const { graph, ranking } = machine.plan;
    const nodes = [
      ranking.rated,
      ranking.unrated,
      ...CRITERIA.flatMap((criterion) => ranking.orders[criterion]),
      ...ranking.scores,
    ];
    const routine = machine.specialisation.routine(nodes);
    const reading = machine.readingOf(routine);
    const [rated, unrated, ...measures] = nodes.map((node) => machine.specialisation.register(node));
    const weights = this.context.rulebook.document.ranking.weights.map(({ weight }) => weight);
    const { registers } = machine;
    const priceRegister = graph.input(PRICE);
    registers[graph.input(LOWEST_PRICE)] = Number.isFinite(lowestPrice) ? lowestPrice : NaN;

    const end = Math.min(start + MEASURED_AT_ONCE, contenders.length);
    let place = start;
    for (; place < end && contenders[place] < endOfKind; place++) {
      const index = contenders[place];
      machine.read(matches.parts[index], reading);
      machine.configure(matches.counts[index], matches.ratios[index]);
      registers[priceRegister] = this.prices[index] ?? NaN;
      machine.machine.run(routine.code);
      const row = index * width;
      let balance = 0;
      for (let column = FIRST_ORDER; column < width; column++) {
        const value = registers[measures[column - FIRST_ORDER]];
        keys[row + column] = column < firstScore ? orLast(value) : Math.min(Math.max(value, 0), 1);
        if (column >= firstScore) balance += weights[column - firstScore] * (keys[row + column] || 0);
      }
      const isRated = registers[rated] === 1;
      keys[row + VERDICT] = matches.verdicts[index];
      keys[row + UNRATED] = isRated ? 0 : 1;
      keys[row + BALANCE] = isRated ? -balance : orLast(registers[unrated]);
      if (!isRated) keys[row + this.columns.margin[0]] = keys[row + BALANCE];
    }
    return place;
  }
}

function contendersAmong(matches: Matches, limit: number): number[] {
  let contenders: number[] = [];
  for (let worst = PASS; worst < FAIL && contenders.length < limit; worst++) contenders = matches.within(PASS, worst);
  return contenders;
}

function orLast(value: number): number {
  return value === value ? value : Infinity;
}
