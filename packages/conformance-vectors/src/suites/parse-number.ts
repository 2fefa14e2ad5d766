import { readFileSync } from 'node:fs';
import { suiteFiles } from './folder.js';

/** A decimal string with the bits of its nearest binary floats. */
export interface ParseNumberCase {
  /** The decimal string. */
  readonly text: string;
  /** The bits of the nearest binary16. */
  readonly half: number;
  /** The bits of the nearest binary32. */
  readonly single: number;
  /** The bits of the nearest binary64. */
  readonly double: bigint;
}

/** The cases of Nigel Tao's parse-number-fxx-test-data, from `parse-number/` under `root`. */
export function readParseNumber(root: string): ParseNumberCase[] {
  return suiteFiles(root, 'parse-number', '.txt').flatMap((path) =>
    readFileSync(path, 'utf8')
      .split(/\r?\n/)
      .filter((line) => line !== '')
      .map((line) => {
        const [half, single, double, text] = line.split(' ');
        if (text === undefined)
          throw new SyntaxError(`Expected three columns of bits and a string in ${path}: ${line}`);
        return { text, half: Number(`0x${half}`), single: Number(`0x${single}`), double: BigInt(`0x${double}`) };
      }),
  );
}
