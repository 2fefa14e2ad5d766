import { readdirSync } from 'node:fs';
import type { Row, Topic } from './row.js';

const FOLDER: URL = new URL('rows/', import.meta.url);
const LAST: number = 1000;

async function topicsIn(file: string): Promise<readonly Topic[]> {
  const { topics }: { topics?: readonly Topic[] } = await import(new URL(file, FOLDER).href);
  if (topics === undefined) throw new Error(`rows/${file} must export \`topics\`.`);
  return topics;
}

const files: string[] = readdirSync(FOLDER).filter((file) => file.endsWith('.js'));

/** What the files in rows/ export, in the order of the page. */
export const topics: readonly Topic[] = (await Promise.all(files.sort().map(topicsIn)))
  .flat()
  .sort((a, b) => (a.order ?? LAST) - (b.order ?? LAST));

export const rows: readonly Row[] = topics.flatMap((topic) => topic.rows);
