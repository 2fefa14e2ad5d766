import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { OUTPUT, ROOT } from '../../src/paths.js';
import { eventually, expectToFit, PHONE, useBrowser } from './browser.js';

const open = useBrowser();
const files = readdirSync(OUTPUT, { recursive: true });
const read = (file) => readFileSync(join(OUTPUT, file), 'utf8');
const pages = files.filter((file) => file.endsWith('.html'));

test('every link leads to a file and an anchor, and nothing is loaded from another host', async () => {
  const page = await open();
  const parsed = await page.evaluate(
    (texts) =>
      texts.map((text) => {
        const all = (selector) => [...document.querySelectorAll(selector)];
        const document = new DOMParser().parseFromString(text, 'text/html');
        return {
          ids: all('[id]').map(({ id }) => id),
          links: all('[href], [src]').map((x) => [x.localName, x.getAttribute('href') ?? x.getAttribute('src')]),
        };
      }),
    pages.map(read),
  );
  const base = 'site://root/path/';
  const ids = new Map(pages.map((file, index) => [file, new Set(parsed[index].ids)]));
  const links = pages.flatMap((file, index) => parsed[index].links.map(([tag, link]) => ({ file, tag, link })));
  const isBad = ({ file, tag, link }) => {
    if (/^https?:/.test(link)) return tag !== 'a';
    const [address, anchor] = decodeURI(new URL(link, base + file).href).split('#');
    const target = address.replace(base, '');
    return !files.includes(target) || (!!anchor && ids.has(target) && !ids.get(target).has(anchor));
  };
  expect(links.length).toBeGreaterThan(1000);
  expect(links.filter(isBad)).toEqual([]);
  for (const link of ['missing.html', '#missing', '/index.html', 'https://example.com/x.js'])
    expect(isBad({ file: 'index.html', tag: 'script', link }), link).toBe(true);
  expect(files.filter((file) => file.endsWith('.css') && /(url\(|@import )["']?(https?:|\/)/.test(read(file)))).toEqual(
    [],
  );
});

test('every page of the manual is in the menu, and fits a phone', async () => {
  const topics = readdirSync(join(ROOT, 'docs')).filter((name) => name.endsWith('.md'));
  const page = await open('', PHONE);
  await page.click('#tsd-toolbar-menu-trigger');
  await page.click('#tsd-sidebar-links a:text("Manual")');
  await page.waitForURL('**/manual/index.html');
  await expectToFit(page);
  for (const address of topics.map((name) => name.replace(/md$/, 'html'))) {
    await page.locator(`#tsd-nav-container a[href$="manual/${address}"]`).waitFor({ state: 'attached' });
    await page.goto(new URL(address, page.url()).href);
    await expectToFit(page);
  }
});

test('the reference has every public class, function and constant of every package', () => {
  const reports = readdirSync(join(ROOT, 'packages'))
    .map((folder) => join(ROOT, 'packages', folder, 'api'))
    .filter(existsSync)
    .flatMap((folder) => readdirSync(folder).map((name) => join(folder, name)))
    .filter((path) => !path.endsWith('internal.api.md'))
    .map((path) => readFileSync(path, 'utf8'));
  const exported = /^\/\/ @public.*\nexport (?:abstract )?(?:class|function|const) (\w+)/gm;
  const names = reports.flatMap((report) => [...report.matchAll(exported)].map(([, name]) => name));
  expect(names.length).toBeGreaterThan(50);
  expect(names.filter((name) => !pages.some((file) => new RegExp(`\\.${name}(-\\d+)?\\.html$`).test(file)))).toEqual(
    [],
  );
});

test('search finds the manual and the reference, which link back to the playground', async () => {
  const page = await open();
  for (const [query, address] of [
    ['strangers', 'manual/formulas.html'],
    ['rounding', 'manual/contexts.html'],
    ['roundToMultiple', 'classes/enumbers.EDecimal.html#roundtomultiple'],
  ]) {
    await page.click('#tsd-search-trigger');
    await eventually(() => page.textContent('#tsd-search-status')).not.toContain('Preparing');
    await page.fill('#tsd-search-input', query);
    await page.click(`#tsd-search-results a[href$="${address}"]`);
    await page.waitForURL(`**/${address}`);
  }
  await page.click('#tsd-toolbar-links a:text("Playground")');
  await page.locator('#answer[aria-busy=false]').waitFor();
});
