import { suitesFolder } from '@enumbers/conformance-vectors/suites';
import { versionOf } from './libraries.js';
import { measure } from './measure.js';
import { terminalLine } from './report/terminal.js';
import { librariesOf } from './row.js';
import { rows } from './rows/index.js';
import { select } from './selection.js';

const selection = select(rows, process.argv.slice(2));
for (const row of selection.rows) {
  if (row.needsSuites && !suitesFolder()) {
    console.log(`${row.id} skipped: ENUMBERS_SUITES is not set.`);
    continue;
  }
  const libraries = librariesOf(row).filter((library) => selection.includes(library) && versionOf(library));
  await measure(row, libraries).then(
    (measurement) => console.log(terminalLine(measurement)),
    (error) => {
      console.log(`${row.id} FAILED: ${error.message}`);
      process.exitCode = 1;
    },
  );
}
