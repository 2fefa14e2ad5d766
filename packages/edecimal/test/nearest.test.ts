import { EDecimal } from '@enumbers/edecimal';
import { testNearest } from '../../floating/test/nearest-cases.js';

testNearest(EDecimal, 10, [0, 1, 2, 7, 15, 16, 17, 18, 19, 20, 31, 32, 34, 34, 100, 1090, 1091]);
