const KEYS = ['erpCode', 'taxId', 'name'] as const;

export type Key = (typeof KEYS)[number];
type Keyed = Partial<Record<Key, string>>;

/** A code counts as it is written, but for its case. "Acme, S.A." and "ACME SA" are one name. */
function keyOf(record: Keyed, key: Key): string {
  const text = (record[key] ?? '').toLowerCase();
  return key === 'erpCode' ? text : text.normalize('NFKD').replace(/[\p{M}\s.,;:'"()-]/gu, '');
}

/** Finds customers by ERP code, else by tax number, else by name. */
export class CustomerIndex<One extends Keyed> {
  private readonly holders = new Map<string, One[]>();

  add(one: One): void {
    for (const key of KEYS.filter((name) => keyOf(one, name))) {
      const place = `${key} ${keyOf(one, key)}`;
      const holders = this.holders.get(place);
      if (holders) holders.push(one);
      else this.holders.set(place, [one]);
    }
  }

  /**
   * Those that `wanted` may be, and by what. One that differs in a surer key is another customer, as the branches of a
   * firm share a tax number: then none is found, and `by` says what they share.
   */
  find(wanted: Keyed): { found: One[]; by?: Key } {
    let shared: Key | undefined;
    for (const [rank, by] of KEYS.entries()) {
      const holders = this.holders.get(`${by} ${keyOf(wanted, by)}`) ?? [];
      const differs = (one: One, key: Key): boolean =>
        keyOf(one, key) !== '' && keyOf(wanted, key) !== '' && keyOf(one, key) !== keyOf(wanted, key);
      const possible = holders.filter((one) => !KEYS.slice(0, rank).some((key) => differs(one, key)));
      if (possible.length > 0) {
        if (by === 'name') return { found: holders, by };
        const named = possible.filter((one) => !differs(one, 'name'));
        return { found: named.length === 1 ? named : possible, by };
      }
      if (holders.length > 0) shared ??= by;
    }
    return { found: [], by: shared };
  }
}
