import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { command } from './command.js';

const folder = mkdtempSync(join(tmpdir(), 'enumbers-'));
afterAll(() => rmSync(folder, { recursive: true }));

const printed = (text) => ({ status: 0, stdout: `${text}\n`, stderr: '' });

// Irrational and rounded values are from Python's decimal and uncertainties.
test.each([
  [['0.1 + 0.2'], '0.3'],
  [['-1 + 2'], '1'],
  [['-1', '+', '2'], '1'],
  [['5', '-3'], '2'],
  [['1 + 1', 'ans * 3'], '2\n6'],
  [['2^67 - 1'], '147573952589676412927'],
  [['1e40 + 0.5'], `1${'0'.repeat(40)}.5`],
  [['1 / 2^60'], '8.67361737988403547205962240695953369140625E-19'],
  [['2/3'], `0.${'6'.repeat(33)}7`],
  [['1/3*3'], '1'],
  [['(1/3 + 1/6) % (1/7) * 14'], '1.0'],
  [['(2/3)^-2'], '2.25'],
  [['1e999999999 / 3'], `3.${'3'.repeat(33)}E+999999998`],
  [['-2^2 + 2^3^2 - 7 % 4'], '505'],
  [['100 / 0.1'], '1000'],
  [['19.99 × 3 − 0x10 ÷ .5 + 1_000 ** 1'], '1027.97'],
  [['max(1/3, 0.3) * 3 + floor(-1/3) + round(2.5)'], '3'],
  [['1/0'], 'Infinity'],
  [['sqrt(1.21) + log10(1000) + 4^0.5'], '6.1'],
  [['sqrt(2)'], '1.414213562373095048801688724209698'],
  [['1/3', '-1/6'], `0.1${'6'.repeat(32)}7`],
  [['1e400', '-1 + 2'], '1E+400\n1'],
  [['8^(1/3)'], '2'],
  // From MPFR.
  [['sin(1e60/3)'], '0.3208267797927414390821157375318967'],
  [['log(1 + 1/3e60)'], `3.${'3'.repeat(33)}E-61`],
  [['round(2.665, 2) + round(2/3, 1)'], '3.37'],
  [['-pi'], '-3.141592653589793238462643383279503'],
  [['2 * e'], '5.436563656918090470720574942705325'],
  // From mpmath.
  [['(1-cos(1e-20))/1e-40'], `0.5${'0'.repeat(33)}`],
  [['sqrt(1e40+1)-1e20'], `5.${'0'.repeat(33)}E-21`],
  [['--digits', '40', 'exp(pi*sqrt(163))'], '262537412640768743.9999999999992500725972'],
  [['0.5!', 'erf(1/sqrt(2))'], '0.8862269254527580136490837416705726\n0.6826894921370858971704650912640758'],
  [['--digits', '9', '1e6!', '(1 + 1/10^20)^(10^20)'], '8.26393169E+5565708\n2.71828183'],
  [['--digits', '9', '--max-digits', '50', 'sin(1e200) + 1'], '1.96917148'],
  [['--digits', '9', 'atan(inf)', 'atan2(-0, -1)', 'pi % inf'], '1.57079633\n-3.14159265\n3.14159265'],
  [['--digits', '5', '-r', 'ceil', 'exp(1e-999999999)', '1/1024'], '1.0001\n0.0009765625'],
  [['sin(pi)', 'floor(sqrt(1/9)*3)', '(-27)^(1/3)', '(-32)^0.2', 'sqrt(2)^2'], '0\n1\n-3\n-2\n2'],
  [['--flags', '-r', 'floor', '8^(1/3)', 'x = pi', 'x > 3'], '2\nflags: none\n1\nflags: none'],
  [['0 * (-1/3^900)', '1 / (-0.0 / (3^900/7))', 'x = 0; x - sin(pi)'], '-0\n-Infinity\n0'],
  [['10.00/3*3', 'ceil(-1/3)', '1/sin(pi)', 'sqrt(-pi)', '0^0'], '10.00\n-0\nInfinity\nNaN\nNaN'],
  [['log1p(-1 - 1e-50/3)', 'max(nan, 1/3) * 3', 'min(pi, -inf)', 'nan != nan'], 'NaN\n1\n-Infinity\n1'],
  [['x = 200; x * 15% + 1; ans + 1'], '31\n32'],
  [['(sin(1)^2 + cos(1)^2) / 0', 'tan(pi)', '1e40 % (1/3)', '0 - 1 % (1/3)'], 'Infinity\n0\n0\n0'],
  [['7%', '3'], '1'],
  [['2 * 7%', '3'], '2'],
  [['1 # a\r+ 2'], '1'],
  [['gamma = 2; deg = 3; if = 4; 7 % deg * gamma % if; 7 % + deg'], '2\n1'],
  [['(-1)!; (-2)!'], 'NaN\nNaN'],
  // A zero has the sign that the decimal specification gives it, however long the operands are.
  [['(-1e400/3) % (1/3); (-0) % pi; 1 / -(1e400/3 - 1e400/3)'], '-0\n-0\n-Infinity'],
  // From mpmath, and the remainders from Python.
  [['x = 1e200000; sin(x) + 1; tanh(x) * 2'], `0.2278573307133113341832764046972660\n2.${'0'.repeat(33)}`],
  [['floor((10/3)^300000) % 1000003; (7^1300000 + 1) / 3 * 3 % 1000003'], '679709\n260100'],
  [['15%', '20%'], '0.15\n0.2'],
  [['1', '15%', '2'], '1\n0.15\n2'],
  [['-t', 'integer', '200 * 15% + 5! + if(1 < 2, nextprime(7), 1/0)'], '161'],
  [['-t', 'rational', '3! * 1%;', 'gcd(1/2, 1/3)'], '3/50\n1/6'],
  [['-t', 'binary', '0.1 + 0.2 == 0.3', '180°', 'lcm(4, 6)'], '0\n3.141592653589793\n12'],
  [['-p', '3', '10!', 'log(8, 2)'], '3.63E+6\n3'],
  [['--rounding', 'trunc', '2/3'], `0.${'6'.repeat(34)}`],
  [['--precision=3', '-r', 'HALF_EVEN', '1.245'], '1.24'],
  [['-p', '3', '1/3*3'], '0.999'],
  [['--context', 'decimal32', '--flags', '1e90 * 1e90'], 'Infinity\nflags: Inexact Rounded Overflow'],
  [['--flags', '1/4', '1/0', '1/3*3'], '0.25\nflags: none\nInfinity\nflags: DivideByZero\n1\nflags: none'],
  [['--type', 'binary', '0.1 + 0.2'], '0.30000000000000004'],
  [['--context', 'binary32', 'pi'], '3.1415927'],
  [['--type', 'rational', '1/3 + 0.1(6)', '1/3 * 3'], '1/2\n1'],
  [['--type', 'integer', 'factorial(20) / 7 + gcd(12, 18)'], '347557429739520006'],
  [['--type', 'quantity', '4 * pi^2 * 1.000(2) / 2.006(5)^2'], '9.811(53)'],
  [['--type', 'quantity', 'x = 1.5 ± 0.1', 'x - x', '2 * x'], '0\n3.00(20)'],
])('%j', async (args, result) => {
  expect(await command(args)).toEqual(printed(result));
});

test.each([
  [['1,234'], 1, 'comma'],
  [['2 * (3 +'], 8, 'the line ends'],
  [['1 + 1.2.3'], 7, '"1.2.3"'],
  [['1 2'], 2, 'Expected an operator'],
  [['2 + $5'], 4, 'U+0024'],
  [['1 + constructor'], 4, 'no variable'],
  [['toString(1)'], 0, 'no function'],
  [['sqrt(1, 2)'], 0, 'one argument'],
  [['pi = 3'], 0, 'constant'],
  [['9^9^9^9'], 1, '--max-digits'],
  [['--max-digits', '50', '2^1e999999'], 1, '--max-digits of 50 '],
  [['-t', 'integer', '7 + 1.5'], 4, 'whole number'],
  [['-t', 'integer', '1 / 0'], 2, 'zero'],
  [['-t', 'integer', 'sqrt(-4)'], 0, 'negative'],
  [['-t', 'quantity', '1.5+-0.1'], 3, 'bound or a sum'],
  [['-t', 'rational', 'sqrt(2)'], 0, '--type'],
  [['-t', 'rational', '1 + sin(2)'], 4, '--type decimal, binary or quantity'],
  [['-t', 'integer', '30°'], 2, '--type decimal'],
  [['-t', 'integer', '15%'], 2, 'not a whole number'],
  [['modpow(2, 3, 5)'], 0, '--type integer'],
  [['1.5 ± 0.1'], 3, '--type quantity'],
  [['2pi'], 1, '2*pi'],
  [['price = 1; pirce'], 11, '"price"'],
  [['if(nan, 1, 2)'], 0, 'NaN'],
  [['tan(90°)'], 0, 'tangent'],
  [['--max-digits', '50', '1 + floor(sin(1)^2 + cos(1)^2)'], 4, '--max-digits'],
  [['inspect', '1.x'], 2, '"x"'],
])('%j is an error with a caret at %i', async (args, column, cause) => {
  const { status, stdout, stderr } = await command(args);
  const [message, line, caret] = stderr.split('\n');
  expect([status, stdout, line, caret]).toEqual([1, '', `  ${args.at(-1)}`, `  ${' '.repeat(column)}^`]);
  expect(message).toContain(cause);
});

test.each([
  [['--typo', '1'], '--typo'],
  [['--type', 'float', '1'], 'decimal, binary'],
  [['--precision', '2.5', '1'], 'whole number'],
  [['--precision'], '--precision'],
  [['--digits', '0', '1'], 'from 1 to'],
  [['--digits', '5', '--precision', '5', '1'], 'one or the other'],
  [['--digits', '5', '--type', 'binary', '1'], 'not binary'],
  [['--rounding', 'nearest', '1'], 'halfEven'],
  [['--type', 'rational', '--precision', '5', '1'], 'not rational'],
  [['--type', 'decimal', '--context', 'binary64', '1'], '--type binary'],
  [['--file', join(folder, 'missing')], 'Cannot read'],
  [['--file', '-', '1'], 'only one'],
  [[''], 'empty'],
])('%j is a usage error', async (args, cause) => {
  expect(await command(args)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(cause) });
});

test('a value that cannot be told from zero is a zero that shows how far the search went', async () => {
  const { status, stdout, stderr } = await command(['--max-digits', '100', 'sin(1)^2 + cos(1)^2 - 1']);
  expect([status, stdout]).toEqual([0, expect.stringMatching(/^0E-1\d\d\n$/)]);
  expect(stderr).toContain(`cannot be told from zero: it is within 1${stdout.slice(1, -1)} of it`);
});

test('a long exact result is printed whole, though it went through a ratio', async () => {
  expect((await command(['(1e1100000 + 1) / 3 * 3'])).stdout === `1${'0'.repeat(1_099_999)}1\n`).toBe(true);
});

test('a long operand makes room only for the values that are made from it', async () => {
  const { stdout, stderr } = await command(['--max-digits', '50', 'x = sin(1e200); x > 0; sin(10^9 * pi^300)']);
  expect([stdout, stderr]).toEqual(['1\n', expect.stringContaining('--max-digits of 50 ')]);
});

test('a ratio that grows over many lines keeps its true value', async () => {
  // 1000 × (241/240)^360, from Python's fractions.
  const months = 'b = b + b*0.05/12\n'.repeat(360);
  expect(await command([], `b = 1000\n${months}b`)).toEqual(printed('4467.744314006132212428070110413016'));
});

test('long input is evaluated, and deep input refused, without a stack overflow', async () => {
  expect(await command([], `${'1+'.repeat(100_000)}1`)).toEqual(printed('100001'));
  const { status, stderr } = await command([], '('.repeat(100_000));
  expect([status, stderr.length < 300, stderr]).toEqual([1, true, expect.stringContaining('nesting')]);
});

describe('files', () => {
  const text = '# Café bill\nprice = 19.99\n\nprice × 3  # three\n';
  const utf16 = (content) => Buffer.from(content, 'utf16le');

  test.each([
    ['UTF-8', text],
    ['a byte-order mark and CRLF', `\uFEFF${text.replaceAll('\n', '\r\n')}`],
    ['CR', text.replaceAll('\n', '\r')],
    ['UTF-16LE', utf16(`\uFEFF${text}`)],
    ['UTF-16BE', utf16(`\uFEFF${text}`).swap16()],
    ['UTF-16LE without a mark', utf16(text)],
    ['UTF-16BE without a mark', utf16(text).swap16()],
    ['a code page in a comment', Buffer.from(text.replace('×', '*'), 'latin1')],
  ])('with %s', async (_, content) => {
    const path = join(folder, 'bill.txt');
    writeFileSync(path, content);
    for (const args of [['--file', path], [path], [], ['-']])
      expect(await command(args, content)).toEqual(printed('59.97'));
  });

  test('name the line of a fault, and stop there', async () => {
    expect((await command([], Buffer.from(text, 'latin1'))).stderr).toContain(
      'Line 4 of standard input is not valid UTF-8',
    );
    expect(await command([], '1\n2 +\n3')).toEqual({
      status: 1,
      stdout: '1\n',
      stderr: expect.stringContaining('line 2 of'),
    });
  });
});

test('the prompt keeps variables and goes on after an error', async () => {
  const { status, stdout, stderr } = await command(['--interactive'], 'x = 2\nx +\nx * 21\nexit\n7\n');
  expect([status, stdout]).toEqual([0, expect.stringMatching(/^(> )+42\n(> )?$/)]);
  expect(stderr).toContain('^');
});

test('inspect shows the double, fraction, bits and CBOR bytes', async () => {
  const { stdout } = await command(['inspect', '0.1']);
  for (const part of [
    '1/10',
    '0.1000000000000000055511151231257827021181583404541015625',
    '0x3fb999999999999a',
    '0x3dcccccd',
    'c4822001',
  ]) {
    expect(stdout).toContain(part);
  }
  for (const text of ['1/3', '-0', 'sNaN5', '1e999999999']) expect((await command(['inspect', text])).status).toBe(0);
});

test('the programs print to their streams and set their status', () => {
  const spawn = (file, ...args) =>
    spawnSync(process.execPath, [join(import.meta.dirname, '../dist/cli', file), ...args], { encoding: 'utf8' });
  const { version } = JSON.parse(readFileSync(join(import.meta.dirname, '../package.json'), 'utf8'));
  expect(spawn('main.js', '--version')).toMatchObject(printed(version));
  expect(spawn('main.js', '--help').stdout).toContain('Usage');
  expect(spawn('main.js', '1 +')).toMatchObject({ status: 1, stdout: '' });
  // 68.57 and 5.657025 of tax.
  expect(spawn('start.js').stdout).toMatch(/Total +74\.23/);
});
