// Usage: npm run manifest:update
import { syncManifests } from '../manifests.js';
import { ROOT } from '../workspace.js';

syncManifests(ROOT);
