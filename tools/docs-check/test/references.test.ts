import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import * as enumbers from 'enumbers';
import { expect, test } from 'vitest';
import { pages, read, root } from './repository.js';

/** Whether `name`, `Class.staticName`, `namespace.name` or `Class#memberName` is there. */
function exists(reference) {
  const [, owner, separator, member] = /^(\w+)(?:([.#])(\w+))?/.exec(reference) ?? [];
  const found = { ...enumbers }[owner];
  return found !== undefined && (!separator || member in (separator === '#' ? found.prototype : found));
}

test('every counterpart in the porting tables exists', () => {
  const rows = [...read('docs/porting.md').matchAll(/^\| (?!Reference member|---)(.*?) \| (.*) \|$/gm)];
  const counterparts = rows.map(([row, , cell]) => [
    row,
    [...cell.matchAll(/`([^`]+)`/g)].map(([, reference]) => reference),
  ]);
  expect(rows.length).toBeGreaterThan(200);
  expect(
    counterparts.filter(([, references]) => references.length === 0 || !references.every(exists)).map(([row]) => row),
  ).toEqual([]);
  expect(['EDecimal#plus', 'EDecimal.add', 'Missing'].some(exists)).toBe(false);
});

test('every link between pages leads to a file', () => {
  const links = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:|#)([^)#\s]+\.\w+|[^)#\s]+\/[^)#\s]*)(#[^)]*)?\)/g)].map(([, target]) =>
      join(dirname(page), target),
    ),
  );
  expect(links.length).toBeGreaterThan(10);
  expect(links.filter((path) => !existsSync(join(root, path)))).toEqual([]);
});
