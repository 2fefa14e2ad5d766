import { mergeConfig } from 'vitest/config';
import shared from '../../vitest.config.mjs';

export default mergeConfig(shared, {
  test: { globalSetup: ['test/pack.setup.ts'], exclude: ['test/git-install.test.ts'], hookTimeout: 120_000 },
});
