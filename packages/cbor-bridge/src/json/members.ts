/** A place among the members of an array or object, which are listed once at the start, as `JSON` lists them. */
export class Members {
  readonly holder: Record<string, unknown>;
  readonly isArray: boolean;
  /** The key that `advance` came to last. An array's is a number, which is much faster to look up. */
  key: string | number = '';

  private readonly keys: readonly string[] | undefined;
  private readonly length: number;
  private index: number = 0;

  constructor(holder: object, onlyKeys?: readonly string[]) {
    this.holder = holder as Record<string, unknown>;
    this.isArray = Array.isArray(holder);
    this.keys = this.isArray ? undefined : (onlyKeys ?? Object.keys(holder));
    this.length = (this.keys ?? (holder as unknown[])).length;
  }

  /** Moves to the next member. Gives false if there is none. */
  advance(): boolean {
    if (this.index >= this.length) return false;
    this.key = this.keys?.[this.index] ?? this.index;
    this.index++;
    return true;
  }
}
