import type { SizedPart } from '../../catalog/catalog';
import { isRatedByPoints } from '../../catalog/kinds';
import { factsOf, isPartFact } from '../../rulebook/facts';
import { type Plan, RATIO } from '../../rulebook/search-plans';
import { oncePer } from '../../rules/language/once-per';
import { ANYTHING } from '../../rules/machine/bounds';
import { Encoder } from '../../rules/machine/encoder';
import { Opcode } from '../../rules/machine/opcode';
import { Specialisation } from '../../rules/machine/specialisation';
import type { PartRows } from './part-rows';

/** Fewer parts than this are quicker to try one by one. */
const SMALLEST_GROUP = 8;
/** A tree is built in one go, which for this many parts takes a few milliseconds. */
const LARGEST_GROUP = 512;
/** A column with no more values than this is taken for a choice, such as the hub method, and not a measure. */
const FEW_VALUES = 3;

/** Like parts of one kind and size, with the range that each column of their rows spans: a node of a k-d tree. */
export interface Group {
  parent: Group | undefined;
  /** The groups of its tree, and its place among them. */
  tree: Group[];
  place: number;
  /** The parts of its whole tree, in the catalogue's order. */
  treeParts: readonly SizedPart[];
  shaftDiameter: number;
  /** The column by which it was split from its parent. */
  splitBy: number;
  /** The lowest value of each column, and then the highest of each, as `Bounds` takes them. */
  ranges: Float64Array;
}

/** The inputs that a plan's rules read: first those that they read whatever is asked, then by how many rules do. */
const inputsByUse = oncePer(({ graph, residue }: Plan): number[] => {
  const { opcodes, operands } = residue;
  const uses = new Map<number, number>();
  for (const rule of graph.rules) {
    const reached = new Set([rule]);
    for (const node of reached) {
      if (opcodes[node] === Opcode.Input) uses.set(node, (uses.get(node) ?? 0) + 1);
      else if (opcodes[node] !== Opcode.Constant) for (const at of [0, 1, 2]) reached.add(operands[node * 3 + at]);
    }
  }
  const varies = (name: string): boolean => isPartFact(name) || name === 'count' || name === RATIO;
  const { inputs } = new Specialisation(residue, new Encoder(graph.encoder), factsOf({}, {}), varies).routine(
    graph.rules,
  );
  return [...new Set([...inputs, ...[...uses].sort((a, b) => b[1] - a[1]).map(([node]) => node)])];
});

/** A catalogue's parts in nested groups, which the rules can judge whole. A size is grouped when it is first searched. */
export class PartGroups {
  static readonly of = oncePer((rows: PartRows) => new PartGroups(rows));

  /** By ordinal: the place in `groups` of the smallest group that a part is in; 0 for none, and -1 until that is known. */
  private readonly smallest: Int32Array;
  private readonly groups: (Group | undefined)[] = [undefined];

  private constructor(private readonly rows: PartRows) {
    this.smallest = new Int32Array(rows.catalog.parts.length).fill(-1);
  }

  smallestWith(sized: SizedPart, plan: Plan): Group | undefined {
    if (this.smallest[sized.ordinal] < 0) this.plant(sized, plan);
    return this.groups[this.smallest[sized.ordinal]];
  }

  private plant({ ordinal, shaftDiameter }: SizedPart, plan: Plan): void {
    const { rows, smallest, groups } = this;
    smallest[ordinal] = 0;
    // Such a part's ratings are lists of its own, which have no range.
    if (isRatedByPoints(plan.kind)) return;
    const ofSize = rows.catalog
      .between(plan.kind, shaftDiameter, shaftDiameter)
      .filter((other) => other.shaftDiameter === shaftDiameter);
    const place = ofSize.findIndex((other) => other.ordinal === ordinal);
    if (place < 0 || ofSize.length < SMALLEST_GROUP) return;
    const first = place - (place % LARGEST_GROUP);
    const treeParts = ofSize.slice(first, first + LARGEST_GROUP);
    const members = treeParts.map((member): Member => {
      smallest[member.ordinal] = 0;
      return { ordinal: member.ordinal, start: rows.start(member.ordinal, plan) };
    });

    const columnOf = rows.columnsOf(plan);
    const width = columnOf.reduce((most, column) => Math.max(most, column + 1), 0);
    const columns = inputsByUse(plan)
      .map((node) => columnOf[node])
      .filter((column) => column >= 0);
    const tree: Group[] = [];
    const grow = (parts: Member[], parent?: Group, splitBy = -1): void => {
      if (parts.length < SMALLEST_GROUP) return;
      const ranges = rangesOf(parts, rows.cells, width);
      const group = { parent, tree, place: tree.length, treeParts, shaftDiameter, splitBy, ranges };
      tree.push(group);
      for (const part of parts) smallest[part.ordinal] = groups.length;
      groups.push(group);
      const { column, sides } = split(parts, rows.cells, columns, ranges);
      for (const side of sides) grow(side, group, column);
    };
    grow(members);
  }
}

interface Member {
  ordinal: number;
  /** Where its row begins. */
  start: number;
}

interface Split {
  column: number;
  sides: Member[][];
}

function rangesOf(parts: readonly Member[], cells: Float64Array, width: number): Float64Array {
  const ranges = new Float64Array(2 * width);
  for (let column = 0; column < width; column++) {
    let low = Infinity;
    let high = -Infinity;
    let missing = 0;
    for (let index = 0; index < parts.length; index++) {
      const value = cells[parts[index].start + column];
      if (value < low) low = value;
      if (value > high) high = value;
      if (Number.isNaN(value)) missing++;
    }
    ranges[column] = missing > 0 ? NaN : low;
    ranges[width + column] = missing === 0 ? high : missing < parts.length ? ANYTHING : NaN;
  }
  return ranges;
}

/** In two: by what only some parts state or by a choice, as either blunts the bounds, and else by the widest measure. */
function split(parts: Member[], cells: Float64Array, columns: readonly number[], ranges: Float64Array): Split {
  const by = (column: number, test: (part: Member) => boolean): Split => ({
    column,
    sides: [parts.filter(test), parts.filter((part) => !test(part))],
  });
  let widest = { column: -1, spread: 0 };
  for (const column of columns) {
    const [low, high] = [ranges[column], ranges[ranges.length / 2 + column]];
    if (low === high || Number.isNaN(high)) continue;
    if (Number.isNaN(low)) return by(column, ({ start }) => Number.isNaN(cells[start + column]));
    if (hasFewValues(parts, cells, column)) return by(column, ({ start }) => cells[start + column] === low);
    const spread = (high - low) / Math.max(Math.abs(low), Math.abs(high));
    if (spread > widest.spread) widest = { column, spread };
  }
  if (widest.column < 0) return { column: -1, sides: [] };
  const sorted = parts.toSorted((a, b) => cells[a.start + widest.column] - cells[b.start + widest.column]);
  return { column: widest.column, sides: [sorted.slice(0, parts.length >> 1), sorted.slice(parts.length >> 1)] };
}

function hasFewValues(parts: readonly Member[], cells: Float64Array, column: number): boolean {
  const values: number[] = [];
  return parts.every(
    ({ start }) => values.includes(cells[start + column]) || values.push(cells[start + column]) <= FEW_VALUES,
  );
}

export const UNDECIDED = -1;

/** What one question has found of each group, asked from the largest down and only once. */
export class GroupVerdicts {
  private readonly byTree = new Map<Group[], (number | undefined)[]>();
  private tree?: Group[] = undefined;
  private verdicts: (number | undefined)[] = [];

  /** `decide` gives what holds for every part of a group, or `UNDECIDED`. */
  constructor(private readonly decide: (group: Group) => number) {}

  of(group: Group | undefined): number {
    if (!group) return UNDECIDED;
    if (group.tree !== this.tree) {
      this.tree = group.tree;
      this.verdicts = this.byTree.get(group.tree) ?? new Array<undefined>(group.tree.length);
      this.byTree.set(group.tree, this.verdicts);
    }
    let verdict = this.verdicts[group.place];
    if (verdict === undefined) {
      verdict = this.of(group.parent);
      if (verdict === UNDECIDED) verdict = this.decide(group);
      this.verdicts[group.place] = verdict;
    }
    return verdict;
  }
}
