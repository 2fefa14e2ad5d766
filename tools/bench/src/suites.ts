import { suitesFolder } from '@enumbers/conformance-vectors/suites';

/** The folder of public data, for rows that are marked as needing it. */
export function suites(): string {
  const folder = suitesFolder();
  if (folder === undefined) throw new Error('This row reads public data. Set ENUMBERS_SUITES to its folder.');
  return folder;
}
