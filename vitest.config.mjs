import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    setupFiles: [fileURLToPath(new URL('vitest.setup.mjs', import.meta.url))],
    testTimeout: 120_000,
    isolate: false,
    reporters: ['dot'],
    // Tests import packages by name, and so run the built files exactly as Node loads them for users.
    server: { deps: { external: [/\/dist\//] } },
  },
});
