// Usage: npm run size
import { type Measurement, measure, tabulate } from '../budgets.js';

const measurements: Measurement[] = measure();
console.log(tabulate(measurements));
if (measurements.some(({ size, ceiling }) => size > ceiling)) process.exitCode = 1;
