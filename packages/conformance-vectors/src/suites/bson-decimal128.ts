import { readFileSync } from 'node:fs';
import { suiteFiles } from './folder.js';

/** A value of the BSON corpus for Decimal128. */
export interface Decimal128Case {
  /** What the case is about. */
  readonly description: string;
  /** The 16 bytes of the value, low byte first. */
  readonly bytes: Uint8Array;
  /** The text that the bytes print as. */
  readonly text: string;
  /** Other text that gives the same bytes. */
  readonly otherText: string | undefined;
  /** Whether the text does not give the bytes back: they are not canonical, or hold a NaN's sign or payload. */
  readonly lossy: boolean;
}

/** The BSON corpus for Decimal128. */
export interface Decimal128Suite {
  /** Values with their bytes. */
  readonly valid: readonly Decimal128Case[];
  /** Text that is not a number, or would have to be rounded. */
  readonly refused: readonly string[];
}

interface CorpusCase {
  readonly description: string;
  readonly canonical_bson: string;
  readonly canonical_extjson: string;
  readonly degenerate_extjson?: string;
  readonly lossy?: boolean;
}

interface CorpusFile {
  readonly valid?: readonly CorpusCase[];
  readonly parseErrors?: readonly { readonly string: string }[];
}

function textOf(extendedJSON: string): string {
  return JSON.parse(extendedJSON).d.$numberDecimal;
}

function caseOf(item: CorpusCase): Decimal128Case {
  return {
    description: item.description,
    // The document's length, the field's type and its name take seven bytes.
    bytes: new Uint8Array(Buffer.from(item.canonical_bson, 'hex').subarray(7, 23)),
    text: textOf(item.canonical_extjson),
    otherText: item.degenerate_extjson && textOf(item.degenerate_extjson),
    lossy: item.lossy ?? false,
  };
}

/** MongoDB's Decimal128 cases, from `bson-decimal128/` under `root`. */
export function readBSONDecimal128(root: string): Decimal128Suite {
  const files = suiteFiles(root, 'bson-decimal128', '.json').map(
    (path): CorpusFile => JSON.parse(readFileSync(path, 'utf8')),
  );
  return {
    valid: files.flatMap((file) => file.valid ?? []).map(caseOf),
    refused: files.flatMap((file) => file.parseErrors ?? []).map((item) => item.string),
  };
}
