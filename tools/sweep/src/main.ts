// The full sweep. The tests run a sample of it. Arguments keep only the exports or members of those names.
// --long passes operands that are just within the limit on size, which takes much longer.
import { parseArgs } from 'node:util';
import { publicOperations } from './operations.js';
import { sweep } from './sweep.js';

const { values, positionals: names } = parseArgs({
  allowPositionals: true,
  options: {
    most: { type: 'string', default: '20000' },
    seconds: { type: 'string' },
    long: { type: 'boolean', default: false },
  },
});
const operations = publicOperations().filter(
  ({ exported, member = '' }) => names.length === 0 || names.includes(exported) || names.includes(member),
);
const { calls, faults } = await sweep(operations, {
  most: Number(values.most),
  seconds: Number(values.seconds ?? (values.long ? 120 : 3)),
  long: values.long,
});
for (const fault of faults) console.log(fault);
console.log(`${operations.length} operations, ${calls} calls, ${faults.length} faults`);
process.exitCode = faults.length > 0 || calls === 0 ? 1 : 0;
