// Temporary folders, for work that must not see or touch the repository.
import { cpSync, existsSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { run } from './run.js';
import { ROOT } from './workspace.js';

export interface Scratch {
  /** Makes a new, empty folder. */
  folder(): string;
  /** Removes every folder made. */
  remove(): void;
}

export function createScratch(): Scratch {
  const parent = realpathSync(mkdtempSync(join(tmpdir(), 'enumbers-')));
  return {
    folder: (): string => mkdtempSync(join(parent, 'project-')),
    remove: (): void => rmSync(parent, { recursive: true, force: true }),
  };
}

/** Makes a git repository of what committing the whole working tree would give: no build output, no node_modules. */
export function copyRepository(scratch: Scratch): string {
  const copy = scratch.folder();
  const files = run(ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
  for (const file of files) {
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(copy, file));
  }
  const settings = ['user.name=enumbers', 'user.email=enumbers@example.invalid', 'commit.gpgsign=false'];
  run(copy, 'git', 'init', '--quiet', '--initial-branch=main');
  run(copy, 'git', 'add', '--all');
  run(copy, 'git', ...settings.flatMap((setting) => ['-c', setting]), 'commit', '--quiet', '--message=Copy');
  return copy;
}
