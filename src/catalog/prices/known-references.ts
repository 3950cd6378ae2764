import { oncePer } from '../../rules/once-per';
import type { Catalog } from '../catalog';
import { priceKey } from './price';

/** The key of a screw named by its size and grade, as "M8 10.9". */
const SCREW = /^m\.\d+\.(?:4\.[68]|5\.[68]|[689]\.8|1[02]\.9)$/;

const keysOf = oncePer(({ parts }: Catalog) => new Set(parts.map(({ reference }) => priceKey(reference))));

/** Whether a price is of something that Hubfit can offer: a part of the catalogue, or a screw. */
export function isKnown(catalog: Catalog, key: string): boolean {
  return keysOf(catalog).has(key) || SCREW.test(key);
}
