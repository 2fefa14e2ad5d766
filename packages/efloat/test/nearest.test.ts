import { EFloat } from '@enumbers/efloat';
import { testNearest } from '../../floating/test/nearest-cases.js';

testNearest(EFloat, 2, [53, 54, 55, 64, 113, 128, 256, 1024, 1025]);
