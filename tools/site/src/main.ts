// Usage: npm run site, or npm run site:serve
// Writes the site into site/, and with --serve serves it on the port PORT, or else on a free one.
import { join } from 'node:path';
import { writePages } from './pages.js';
import { OUTPUT } from './paths.js';
import { writePlayground } from './playground.js';
import { serve } from './serve.js';

if (!(await writePages())) process.exitCode = 1;
await writePlayground();
if (process.argv.includes('--serve')) console.log((await serve(Number(process.env.PORT ?? 0))).url);
else console.log(join(OUTPUT, 'index.html'));
