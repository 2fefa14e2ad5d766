// An expression statement that ends in `// => value` or `// throws Name` is an assertion.
import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { blocksIn, pages, read, root, sources } from './repository.js';

// Modules under dist are loaded by Node itself, and resolve packages from here.
const folder = join(import.meta.dirname, '../dist');
mkdirSync(folder, { recursive: true });

function spell(value) {
  if (typeof value === 'string') return `'${value}'`;
  if (typeof value === 'bigint') return `${value}n`;
  if (Array.isArray(value)) return `[${value.map(spell).join(', ')}]`;
  return Object.is(value, -0) ? '-0' : String(value);
}

function assertClaim(compute, kind, claim) {
  if (kind === 'throws') expect(compute).toThrow(expect.objectContaining({ name: claim }));
  else expect(spell(compute())).toBe(claim);
}

function withAssertions(code) {
  const edits = [];
  const visit = (node) => {
    const claim = ts.isExpressionStatement(node) && /^\s*\/\/ (=>|throws) (.*)/.exec(code.slice(node.end));
    if (!claim) return ts.forEachChild(node, visit);
    const call = `globalThis.assertClaim(() => (${node.expression.getText()}), '${claim[1]}', ${JSON.stringify(claim[2])});`;
    edits.unshift([node.getStart(), node.end, call]);
  };
  visit(ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest, true));
  expect(edits.length, 'every claim follows an expression statement').toBe(
    code.match(/\/\/ (=>|throws) /g)?.length ?? 0,
  );
  return edits.reduce((text, [start, end, call]) => text.slice(0, start) + call + text.slice(end), code);
}

async function runExample(name, code) {
  const path = join(folder, `${name.replace(/\W/g, '-')}.js`);
  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ESNext };
  writeFileSync(path, ts.transpileModule(withAssertions(code), { compilerOptions }).outputText);
  globalThis.assertClaim = assertClaim;
  await import(pathToFileURL(path).href);
}

/** Declares every export of the packages, with those of the example's own package first. */
async function scopeFor(path) {
  const manifest = JSON.parse(read(join(...path.split(/[/\\]/).slice(0, 2), 'package.json')));
  const own = Object.keys(manifest.exports).filter((entry) => !/internal|json|\*/.test(entry));
  const imports = new Map();
  for (const entry of [...own.map((subpath) => manifest.name + subpath.slice(1)), 'enumbers']) {
    for (const name of Object.keys(await import(entry)))
      if (!imports.has(name) && name !== 'default') imports.set(name, entry);
  }
  return imports;
}

const examplesIn = (paths, language, textOf = read) =>
  paths.flatMap((path) => blocksIn(textOf(path), language).map(({ line, code }) => [`${path}:${line}`, code, path]));

test('a false claim fails', async () => {
  await expect(runExample('false-value', '1 + 1; // => 3')).rejects.toThrow("'3'");
  await expect(runExample('false-throw', '1 + 1; // throws RangeError')).rejects.toThrow('throw');
});

describe('the manual', () => {
  test.each(examplesIn(pages, 'ts'))('%s', (name, code) => runExample(name, code));

  test.each(examplesIn(pages, 'console'))('%s', (_, transcript) => {
    for (const [, args, output] of transcript.matchAll(/^\$ enumbers ?(.*)\n((?:[^$].*\n)*)/gm)) {
      const words = [...args.matchAll(/'([^']*)'|\S+/g)].map(([word, quoted]) => quoted ?? word);
      const { stdout, stderr } = spawnSync(
        process.execPath,
        [join(root, 'packages/enumbers/dist/cli/main.js'), ...words],
        { encoding: 'utf8' },
      );
      expect(stdout + stderr).toBe(output);
    }
    expect(transcript).toMatch(/^\$ enumbers/);
  });
});

describe('TSDoc', () => {
  test.each(examplesIn(sources, 'ts', (path) => read(path).replace(/^ *\* ?/gm, '')))(
    '%s',
    async (name, code, path) => {
      const isImported = (exported) =>
        new RegExp(`^import [^;]*\\b${exported}\\b[^;]* from|^(const|let) ${exported}\\b`, 'm').test(code);
      const imports = [...(await scopeFor(path))].filter(([exported]) => !isImported(exported));
      await runExample(
        name,
        `${imports.map(([exported, entry]) => `import { ${exported} } from '${entry}';`).join('')}\n${code}`,
      );
    },
  );
});
