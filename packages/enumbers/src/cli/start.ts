// What `npm start` runs: the command, but showing the worked example when it is given nothing to do.
import { runInProcess } from './process.js';

await runInProcess(process.argv.length > 2 ? process.argv.slice(2) : ['example']);
