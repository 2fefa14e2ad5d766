// What the page and the worker tell each other.

export interface Question {
  readonly formula: string;
  readonly digits: number;
}

export interface Shown {
  readonly text: string;
  readonly remark: string;
}

/** What another arithmetic makes of the formula. */
export interface Rival extends Shown {
  /** The index in the text where the wrong digits start, and where they end. */
  readonly wrong?: readonly [start: number, end: number];
}

export interface Double {
  readonly label: string;
  /** As JavaScript prints it. */
  readonly text: string;
  readonly exactly: string;
  /** Each field's bits, and what they mean. */
  readonly fields: Readonly<Record<'sign' | 'exponent' | 'fraction', Shown>>;
  /** Its place on the number line. A far one has none. */
  readonly place?: number;
  readonly isJavaScripts: boolean;
}

/** A number line has the nearest double at 0, and the further of its two neighbours at 1 or -1. */
export interface Neighbourhood {
  /** In rising order. */
  readonly doubles: readonly Double[];
  /** The place of the true value, unless it is beyond all doubles. */
  readonly place: number | undefined;
}

export interface Source {
  readonly name: string;
  readonly contribution: string;
  /** From 0 to 1. */
  readonly share: number;
}

export interface RealAnswer {
  readonly kind: 'real';
  readonly result: Shown;
  readonly double: Rival;
  readonly decimal: Rival;
  readonly neighbourhood: Neighbourhood;
}

export interface MeasuredAnswer {
  readonly kind: 'measured';
  readonly result: Shown;
  readonly budget: readonly Source[];
}

export interface Fault {
  readonly kind: 'fault';
  readonly reason: string;
  readonly position?: number | undefined;
}

export type Answer = RealAnswer | MeasuredAnswer | Fault;
