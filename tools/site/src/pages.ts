import { Application, normalizePath, type ProjectReflection, type Reflection, ReflectionGroup } from 'typedoc';
import { type EntryPoint, entryPoints, type Page, pages } from './contents.js';
import { asset, OUTPUT } from './paths.js';
import { useTheme } from './theme.js';

/** Gives each page and entry point its name, and its place in the menu. */
function arrange(project: ProjectReflection, documents: readonly Page[], entries: readonly EntryPoint[]): void {
  const groups = new Map<string, ReflectionGroup>();
  const place = (file: string, name: string, title: string): Reflection => {
    const found = project.files.resolve(project.files.registerAbsolute(normalizePath(file)).target, project);
    if (typeof found !== 'object' || !(found.isDocument() || found.isDeclaration()))
      throw new Error(`TypeDoc made no page of ${file}.`);
    found.name = name;
    const group = groups.get(title) ?? new ReflectionGroup(title, project);
    groups.set(title, group);
    group.children.push(found);
    return found;
  };
  for (const { file, title, group, address } of documents) {
    const document = place(file, title, group);
    if (!document.isDocument()) continue;
    document.frontmatter.address = address;
    // Or else a search for a topic such as rounding finds only the many members of that name.
    document.relevanceBoost = 5;
  }
  for (const { file, specifier } of entries) place(file, specifier, 'API reference');
  project.groups = [...groups.values()];
  // With a readme there is a front page apart from the index of modules. The theme fills it.
  project.readme = [{ kind: 'text', text: 'The playground' }];
}

/** Empties the site and writes its pages. Tells whether that went without a warning, such as for a broken link. */
export async function writePages(): Promise<boolean> {
  const [documents, entries] = [pages(), entryPoints()];
  const app = await Application.bootstrap({
    name: 'enumbers',
    entryPoints: entries.map(({ file }) => file),
    tsconfig: asset('../../tsconfig.json'),
    projectDocuments: documents.map(({ file }) => file),
    readme: 'none',
    customCss: asset('site.css'),
    favicon: asset('favicon.svg'),
    skipErrorChecking: true,
    excludeInternal: true,
    excludeProtected: true,
    disableSources: true,
    hideGenerator: true,
    includeHierarchySummary: false,
    headings: { readme: false, document: false },
    navigation: { includeGroups: true, includeFolders: false },
    searchInDocuments: true,
    highlightLanguages: ['typescript', 'tsx', 'javascript', 'json', 'shellscript', 'console', 'sql', 'prisma'],
    markdownItOptions: { html: true, linkify: false },
    logLevel: 'Warn',
  });
  useTheme(app);
  const project = await app.convert();
  if (!project) return false;
  arrange(project, documents, entries);
  app.validate(project);
  await app.generateDocs(project, OUTPUT);
  return !app.logger.hasErrors() && !app.logger.hasWarnings();
}
