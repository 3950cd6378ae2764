/** Keeps the values that were last used, up to a number of places. A large value may take several. */
export class Recent<Value> {
  private readonly kept = new Map<string, Value>();

  constructor(
    private readonly most: number,
    private readonly placesOf: (value: Value) => number = () => 1,
  ) {}

  get(key: string): Value | undefined {
    return this.kept.get(key);
  }

  /** Makes it the last to be dropped. */
  use(key: string, value: Value): Value {
    this.kept.delete(key);
    this.kept.set(key, value);
    let places = [...this.kept.values()].reduce((sum, each) => sum + this.placesOf(each), 0);
    for (const [oldest, dropped] of this.kept) {
      if (places <= this.most || oldest === key) break;
      this.kept.delete(oldest);
      places -= this.placesOf(dropped);
    }
    return value;
  }
}
