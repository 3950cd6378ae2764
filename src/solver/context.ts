import type { Catalog } from '../catalog/catalog';
import type { Part } from '../catalog/part';
import type { Language } from '../text/language';
import type { Rulebook } from './rulebook';

/** What every question is answered from. */
export interface Context {
  rulebook: Rulebook;
  catalog: Catalog;
  /** For a request that states no locale. */
  language?: Language;
  /** The price of `count` units together, in one currency, for ranking only; undefined where there is none. */
  priceOf?: (part: Part, count: number) => number | undefined;
}
