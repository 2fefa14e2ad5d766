import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { suiteFiles } from './folder.js';

/** A file of JSONTestSuite. */
export interface JSONCase {
  /** The name of the file. */
  readonly name: string;
  /** Its contents, which need not be UTF-8. */
  readonly bytes: Uint8Array;
  /** What a parser must do. `either` marks the cases that RFC 8259 leaves open. */
  readonly verdict: 'accept' | 'refuse' | 'either';
}

/** The cases of Nicolas Seriot's JSONTestSuite, from `json/test_parsing/` and `json/test_transform/` under `root`. */
export function readJSONSuite(root: string): JSONCase[] {
  return ['test_parsing', 'test_transform']
    .flatMap((folder) => suiteFiles(root, join('json', folder), '.json'))
    .map((path) => {
      const name = basename(path);
      const verdict = name.startsWith('y_') ? 'accept' : name.startsWith('n_') ? 'refuse' : 'either';
      return { name, bytes: new Uint8Array(readFileSync(path)), verdict };
    });
}

/** The text of `real/canada.json` under `root`: a border in GeoJSON, with 111,126 numbers of up to 18 digits. */
export function readCanada(root: string): string {
  return readFileSync(join(root, 'real', 'canada.json'), 'utf8');
}
