// Expected digits are from mpmath, and the budget from Python's uncertainties.
import { expect, test } from 'vitest';
import { EXAMPLES } from '../../playground/page/examples.js';
import { eventually, expectToFit, PHONE, useBrowser } from './browser.js';

const open = useBrowser();
const textOf = (page, selector) => eventually(async () => (await page.locator(selector).allTextContents()).join('|'));
const answered = (page) => page.locator('#answer[aria-busy=false]').waitFor();
const choose = (page, name) => page.getByRole('button', { name, exact: true }).click();

test('the front page shows right digits beside wrong ones, and follows the typing', async () => {
  const page = await open();
  await textOf(page, '#result').toBe('1051271.096334354555011603005468930');
  await textOf(page, '#double mark').toBe('36245872');
  await page.fill('#formula', '');
  await page.keyboard.type('0.1 + 0.2');
  await textOf(page, '#result, #double, #double mark').toBe('0.3|0.30000000000000004|4');
  await textOf(page, '.bits').toBe('0|01111111101|0011001100110011001100110011001100110011001100110100');
  await textOf(page, '#line span').toBe('1 below|Nearest|1 above|true value');
});

test('a measured result has its budget as bars', async () => {
  const page = await open();
  await choose(page, 'Measured ±');
  await textOf(page, '#result').toBe('9.811 ± 0.035');
  await textOf(page, '#budget .number').toBe('period|length');
  const shares = await page.$$eval('.bar', (bars) => bars.map((bar) => bar.firstChild.offsetWidth / bar.offsetWidth));
  expect(shares).toEqual([expect.closeTo(0.691, 2), expect.closeTo(0.309, 2)]);
  expect(await page.isVisible('#double')).toBe(false);
});

test('it works by keyboard alone', async () => {
  const page = await open();
  const tabTo = async (selector) => {
    for (let presses = 0; presses < 30 && !(await page.locator(`${selector}:focus-visible`).count()); presses++)
      await page.keyboard.press('Tab');
    expect(await page.$eval(':focus', (focused) => getComputedStyle(focused).outlineStyle), selector).toBe('solid');
  };
  await answered(page);
  await tabTo('#formula');
  await page.keyboard.press('ControlOrMeta+a');
  // Elsewhere on the page, a slash opens the search.
  await page.keyboard.type('2/3');
  await tabTo('#slider');
  await page.keyboard.press('ArrowLeft');
  await textOf(page, '#result').toBe(`0.${'6'.repeat(24)}7`);
  await tabTo('#digits');
  await page.keyboard.type('4');
  await textOf(page, '#result').toBe('0.6667');
  await tabTo('[name=double]');
  await textOf(page, '.fraction .bits').toBe('01'.repeat(26));
  await page.keyboard.press('ArrowDown');
  await textOf(page, '.fraction .bits').toBe(`${'01'.repeat(25)}10`);
  await tabTo('#examples button:nth-child(2)');
  await page.keyboard.press('Enter');
  await textOf(page, '#result').toBe('0.3');
});

test('a link restores the formula and the digits', async () => {
  const page = await open('', { permissions: ['clipboard-read', 'clipboard-write'] });
  const formula = 'x = π + 0%; # a & b = "c"\nx';
  await page.fill('#formula', formula);
  await page.fill('#digits', '6');
  await eventually(() => page.url()).toContain('digits=6');
  await page.click('#copy');
  await textOf(page, '#copy').toBe('Copied');
  const other = await open(await page.evaluate(() => navigator.clipboard.readText()));
  await textOf(other, '#result').toBe('3.14159');
  expect(await other.inputValue('#formula')).toBe(formula);

  for (const [given, digits] of [
    ['1e9', '10000'],
    ['-3', '1'],
    ['%E0many', '34'],
  ]) {
    await other.goto(new URL(`#formula=1&digits=${given}`, other.url()).href);
    await eventually(() => other.inputValue('#digits')).toBe(digits);
  }
});

test('an error shows at its place, until it is mended', async () => {
  const page = await open('#formula=x%3D1;%0A2*sqr(x)');
  await textOf(page, '#fault').toContain('did you mean "sqrt"');
  await textOf(page, '#twin mark').toBe('sqr');
  expect(await page.getAttribute('#formula', 'aria-invalid')).toBe('true');
  await page.fill('#formula', '1 +');
  await textOf(page, '#twin mark').toBe(' ');
  await page.fill('#formula', '1 + 1');
  await textOf(page, '#result, #fault, #twin mark').toBe('|2');
});

test('markup that is typed or linked stays text', async () => {
  const markup = '<img src=x onerror="document.title=1"></textarea><b>';
  const page = await open(`#${new URLSearchParams({ formula: markup })}`);
  for (const formula of [markup, `1 ± 0.1 # ${markup}`]) {
    await answered(page);
    expect(await page.textContent('#twin')).toBe(`${await page.inputValue('#formula')} `);
    await page.fill('#formula', formula);
    await answered(page);
    expect(await page.textContent('#twin')).toBe(`${formula} `);
    expect(await page.locator('img, .editor b').count()).toBe(0);
  }
});

test('a worker that takes too long is replaced, and sooner if the formula changes', async () => {
  // Minutes of work.
  const slow = Array.from({ length: 300 }, (_, index) => `gamma(sqrt(${index}.5))`).join('+');
  const page = await open('#formula=1&digits=10000');
  await textOf(page, '#result').toBe('1');
  const replaced = () => Promise.all([page.workers()[0].waitForEvent('close'), page.waitForEvent('worker')]);

  await Promise.all([replaced(), page.fill('#formula', slow)]);
  await textOf(page, '#fault').toContain('stopped after 5 seconds');

  // The page's clock stands still from here, but for less than the time limit.
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(60_000);
  await page.fill('#formula', `${slow}+1`);
  await page.fill('#formula', '6 * 7');
  await Promise.all([replaced(), page.clock.runFor(1000)]);
  await textOf(page, '#fault, #result').toBe('|42');
});

test('every example fits a phone', async () => {
  const page = await open('#digits=1000', PHONE);
  for (const { label, formula } of EXAMPLES) {
    await choose(page, label);
    await answered(page);
    expect([await page.inputValue('#formula'), await page.textContent('#fault')]).toEqual([formula, '']);
    await expectToFit(page);
  }
});

test.each(['light', 'dark'])('text has the contrast that WCAG asks for in %s mode', async (colorScheme) => {
  const page = await open('', { colorScheme });
  await answered(page);
  const luminance = async (selector, property) => {
    const colour = await page.$eval(selector, (found, name) => getComputedStyle(found)[name], property);
    const channels = colour.match(/\d+/g).map((value) => ((value / 255 + 0.055) / 1.055) ** 2.4);
    return 0.2126 * channels[0] + 0.7152 * channels[1] + 0.0722 * channels[2];
  };
  expect((await luminance('body', 'backgroundColor')) < 0.1).toBe(colorScheme === 'dark');
  for (const [text, ground = text] of [
    ['.lead', 'body'],
    ['#formula', '.editor'],
    ['#result', '.card'],
    ['#double-remark', '.card'],
    ['#double mark'],
    ['.exponent .on'],
    ['.fraction .on'],
  ]) {
    const pair = [(await luminance(text, 'color')) + 0.05, (await luminance(ground, 'backgroundColor')) + 0.05];
    expect(Math.max(...pair) / Math.min(...pair), text).toBeGreaterThan(4.5);
  }
});
