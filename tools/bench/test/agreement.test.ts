import { describe, expect, it } from 'vitest';
import { checkAgreement } from '../dist/agreement.js';

const check = (expected, actual, spelling, ulpAt) => checkAgreement('peer', [expected], [actual], { spelling, ulpAt });

describe('checkAgreement', () => {
  it.each([
    ['1.50', '1.5', 'decimal'],
    ['-1.2E+3', '-1200', 'decimal'],
    ['0.00 1e-7', '0 0.0000001', 'decimal'],
    ['-cp-3', '-3p-1', 'binary'],
    ['-6/3', '-2', 'fraction'],
  ])('takes %s and %s as equal', (expected, actual, spelling) => {
    expect(check(expected, actual, spelling)).toBe(0);
  });

  it.each([
    ['1.50', '1.5', 'text'],
    ['1.5', '-1.5', 'decimal'],
    ['1.5', '15', 'decimal'],
    ['0.1', '0.10000000000000000000000000000000000001', 'decimal'],
    ['1 2 3', '1 2 4', 'decimal'],
    ['1 2', '1 2 3', 'decimal'],
    ['3p-1', '3p-2', 'binary'],
    ['1/3', '-1/3', 'fraction'],
    ['1/3', '1', 'fraction'],
  ])('refuses %s against %s', (expected, actual, spelling) => {
    expect(() => check(expected, actual, spelling)).toThrow(/peer disagrees on result 0/);
  });

  it('counts one unit in the last place where that is allowed, and refuses two', () => {
    expect(check('1.234', '1.235', 'decimal', 4)).toBe(1);
    expect(check('1.2', '1.199', 'decimal', 4)).toBe(1);
    expect(check('dp0', 'ep0', 'binary', 4)).toBe(1);
    expect(() => check('1.234', '1.236', 'decimal', 4)).toThrow(/disagrees/);
    expect(() => check('1.2', '1.3', 'decimal', 4)).toThrow(/disagrees/);
    expect(() => check('0', '1', 'decimal', 4)).toThrow(/disagrees/);
  });

  it('refuses missing results and results that are not numbers', () => {
    expect(() => checkAgreement('peer', ['1', '2'], ['1'], { spelling: 'text' })).toThrow(/1 results for 2/);
    expect(() => checkAgreement('peer', [], [], { spelling: 'text' })).toThrow(/0 results/);
    expect(() => check('1', 'NaN', 'decimal')).toThrow(/not a decimal number/);
  });
});
