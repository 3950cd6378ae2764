import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Localized } from '../../text/language';
import { everyPart, partsOfGrids } from './part-table';
import { packageRoot } from '../package-root';
import type { Part } from '../part';
import { shippedGrid } from '../shipped-grid';

let usesBySeries: Map<string, Localized> | undefined;

/** The makers' parts that ship with Hubfit, as in their files: nothing is borrowed yet. */
export function starterParts(): Part[] {
  return partsIn('starter');
}

/** Made-up parts of the kinds that have no published ratings at hand. */
export function demoParts(): Part[] {
  return partsIn('demo');
}

/** What its maker says that a series is for. */
export function seriesUse(series: string | undefined): Localized | undefined {
  usesBySeries ??= new Map(
    shippedGrid('series.csv')
      .rows.slice(1)
      .map(([name, en, es]) => [String(name), { en: String(en), es: String(es) }]),
  );
  return series === undefined ? undefined : usesBySeries.get(series);
}

function partsIn(folder: string): Part[] {
  const files = readdirSync(join(packageRoot(), 'data', folder)).filter((file) => file.endsWith('.csv'));
  return files
    .sort()
    .flatMap((file) => everyPart(partsOfGrids([shippedGrid(join(folder, file))], file, { decimalMark: '.' })));
}
