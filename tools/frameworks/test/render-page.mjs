// Renders the page as a server component, and prints React's payload. Node must run it under the condition react-server.
import { readFileSync, writeFileSync } from 'node:fs';
import { registerClientReference, renderToPipeableStream } from 'react-server-dom-turbopack/server';

// A bundler replaces a 'use client' module with references to its exports. This stands in for that step.
globalThis.Total = registerClientReference(() => {}, 'total', 'Total');
const page = readFileSync(new URL('../dist/page.js', import.meta.url), 'utf8');
const bundled = new URL('../dist/page.bundled.js', import.meta.url);
writeFileSync(bundled, page.replace(/^import .*total\.js.*$/m, ''));

const { default: Page } = await import(bundled);
renderToPipeableStream(Page(), { total: { id: 'total', chunks: [], name: 'Total' } }).pipe(process.stdout);
