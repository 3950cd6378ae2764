import type { Catalog } from '../catalog';
import type { Part } from '../part';

/** The catalogue that a file adds to, with nothing borrowed. It matches references however they are spaced. */
export interface StoredParts {
  find(reference: string): Part | undefined;
  suggest?(reference: string): string | undefined;
  /** Without it, a row finds its part by reference alone. */
  all?(): Iterable<Part>;
}

/** `stored` holds the catalogue's parts by reference, as they were before they borrowed. */
export function storedPartsOf(
  catalog: Catalog,
  stored: ReadonlyMap<string, Part>,
  mostSuggestions = Infinity,
): StoredParts {
  let suggestions = 0;
  return {
    find: (reference) => stored.get(reference) ?? stored.get(catalog.find(reference)?.reference ?? ''),
    suggest: (reference) => (suggestions++ < mostSuggestions ? catalog.suggest(reference) : undefined),
    all: () => stored.values(),
  };
}
