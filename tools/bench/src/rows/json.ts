import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Row } from '../row.js';
import { suites } from './suites.js';

export const jsonRows: readonly Row[] = [
  {
    id: 'real/canada',
    title: 'parse canada.json',
    family: 'json',
    operation: 'parse',
    peers: ['lossless-json', 'json-bigint'],
    target: 1.5,
    spelling: 'decimal',
    needsSuites: true,
    operands: () => [[readFileSync(join(suites(), 'real', 'canada.json'), 'utf8')]],
    // None of the file's strings holds a digit.
    expected: (operands) => operands.flat().map((text) => text.match(/-?\d[\d.]*/g)?.join(' ') ?? ''),
  },
];
