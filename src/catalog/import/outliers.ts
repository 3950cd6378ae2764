interface Figure {
  size: number;
  value: number;
}

const NEIGHBOURS_EACH_SIDE = 3;
/** Nothing in a catalogue grows faster than the cube of its size, or shrinks as it grows. */
const STEEPEST = 3;

/**
 * The figures, in order of size, that differ from most of their neighbours by more than a ratio, each with the value
 * that those suggest. Growth with size is taken out first, by the median slope, which a wrong figure cannot move far.
 */
export function* outliers<One extends Figure>(figures: readonly One[], mostRatio: number): Generator<[One, number]> {
  const slopes = figures.slice(1).flatMap(({ size, value }, index) => {
    const before = figures[index];
    return size > before.size ? Math.log(value / before.value) / Math.log(size / before.size) : [];
  });
  const slope = Math.min(STEEPEST, Math.max(0, median(slopes) ?? 0));
  const levels = figures.map(({ size, value }) => value / size ** slope);
  for (const [index, level] of levels.entries()) {
    const around = [
      ...levels.slice(Math.max(0, index - NEIGHBOURS_EACH_SIDE), index),
      ...levels.slice(index + 1, index + 1 + NEIGHBOURS_EACH_SIDE),
    ];
    const isMost = (test: (other: number) => boolean): boolean => around.filter(test).length * 2 > around.length;
    if (around.length < 2) continue;
    if (isMost((other) => level > other * mostRatio) || isMost((other) => other > level * mostRatio)) {
      yield [figures[index], (median(around) ?? level) * figures[index].size ** slope];
    }
  }
}

function median(values: readonly number[]): number | undefined {
  return values.toSorted((one, other) => one - other)[Math.floor(values.length / 2)];
}
