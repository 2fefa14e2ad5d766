import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Row, Topic } from '../row.js';
import { suites } from '../suites.js';

const parsing: Row = {
  id: 'real/canada',
  title: 'parse canada.json',
  family: 'json',
  operation: 'parse',
  peers: ['lossless-json', 'json-bigint', 'json-custom-numbers'],
  target: 1.5,
  spelling: 'decimal',
  needsSuites: true,
  operands: () => [[readFileSync(join(suites(), 'real', 'canada.json'), 'utf8')]],
  // None of the file's strings holds a digit.
  expected: (operands) => operands.flat().map((text) => text.match(/-?\d[\d.]*/g)?.join(' ') ?? ''),
};

const writing: Row = {
  ...parsing,
  id: 'real/stringify',
  title: 'write canada.json',
  operation: 'stringify',
  target: 0.9,
};

export const topics: readonly Topic[] = [{ title: 'JSON', order: 8, rows: [parsing, writing] }];
