import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** A row of NIST's table of physical constants. Numbers are as printed, with spaces between groups of digits. */
export interface CodataConstant {
  /** The name of the quantity. */
  readonly name: string;
  /** Such as `6.674 30 e-11`. An exact value that does not terminate is cut short with `...`. */
  readonly value: string;
  /** The standard uncertainty, such as `0.000 15 e-11`; undefined for an exact value. */
  readonly uncertainty: string | undefined;
  /** Empty for a pure number. */
  readonly unit: string;
}

/** The CODATA 2022 constants, from `real/codata_constants_2022.txt` under `root`. */
export function readCodata(root: string): CodataConstant[] {
  const lines = readFileSync(join(root, 'real', 'codata_constants_2022.txt'), 'utf8').split(/\r?\n/);
  const rule = lines.findIndex((line) => line.startsWith('-----'));
  if (rule < 0) throw new SyntaxError('The CODATA file must have a line of dashes under its headings.');
  const rows = lines.slice(rule + 1).filter((line) => line.trim() !== '');
  return rows.map((row) => {
    const column = (start: number, end?: number): string => row.slice(start, end).trim();
    const [name, value, uncertainty] = [column(0, 60), column(60, 85), column(85, 110)];
    if (!name || !value || !uncertainty) throw new SyntaxError(`This CODATA row lacks a column: ${row}`);
    return { name, value, uncertainty: uncertainty === '(exact)' ? undefined : uncertainty, unit: column(110) };
  });
}
