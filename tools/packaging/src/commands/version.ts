// Usage: npm run release:version
import { applyChangesets } from '../release.js';
import { ROOT, readManifest } from '../workspace.js';

applyChangesets(ROOT);
console.log(`The packages are at ${readManifest(ROOT).version}. Review the changes and commit them.`);
