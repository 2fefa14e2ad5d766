// Usage: npm run manifest:update
import { syncRootManifest } from '../root-manifest.js';
import { ROOT } from '../workspace.js';

syncRootManifest(ROOT);
