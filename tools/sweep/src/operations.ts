// Lists the public operations from the packages' declarations, so that a new one is swept without being named here.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

export interface Parameter {
  /** The name of its type, which picks the values to pass. */
  readonly type: string;
  readonly optional: boolean;
  readonly nullable: boolean;
  /** The types that any overload takes in this place, with `undefined` if it may be left out. */
  readonly accepted: string;
}

export interface Operation {
  /** The path of the module that exports it. */
  readonly module: string;
  readonly exported: string;
  readonly kind: 'function' | 'constructor' | 'static' | 'instance';
  /** For a static or instance member. A getter has no parameters. */
  readonly member?: string;
  readonly parameters: readonly Parameter[];
}

const PACKAGES: string = fileURLToPath(new URL('../../../packages', import.meta.url));
// `enumbers` only re-exports the others, and the vectors do no arithmetic.
const PASSED_OVER: readonly string[] = ['enumbers', 'conformance-vectors'];

function entryPoints(): string[] {
  return readdirSync(PACKAGES)
    .filter((name) => !PASSED_OVER.includes(name))
    .flatMap((name) => {
      const { exports } = JSON.parse(readFileSync(join(PACKAGES, name, 'package.json'), 'utf8')) as {
        exports: Record<string, string | { import: string }>;
      };
      return Object.entries(exports).flatMap(([subpath, target]) =>
        typeof target === 'string' || subpath === './internal'
          ? []
          : [join(PACKAGES, name, target.import.replace(/js$/, 'd.ts'))],
      );
    });
}

function isPublic(declaration: ts.Declaration | undefined): boolean {
  if (!declaration || ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier)
    return false;
  return !ts.getJSDocTags(declaration).some((tag) => tag.tagName.text === 'internal');
}

function parametersOf(signature: ts.Signature): Omit<Parameter, 'accepted'>[] {
  return signature.parameters.flatMap((symbol) => {
    const { type, questionToken, dotDotDotToken } = symbol.valueDeclaration as ts.ParameterDeclaration;
    const written = type?.getText().replace(/\s+/g, ' ') ?? '';
    const name = written.replace(/ \| (undefined|null)\b/g, '');
    const optional = questionToken !== undefined || written.includes('| undefined');
    if (!dotDotDotToken) return [{ type: name, optional, nullable: written.includes('| null') }];
    const item = {
      type: /^\w+/.exec(name)?.[0].replace('Operands', 'Numeric') ?? name,
      optional: false,
      nullable: false,
    };
    return name === 'Operands'
      ? [item, item, { type: 'EContext | Numeric', optional: true, nullable: true }]
      : [item, item];
  });
}

export function publicOperations(): Operation[] {
  const files = entryPoints();
  const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, skipLibCheck: true, types: [] });
  const checker = program.getTypeChecker();
  const operations: Operation[] = [];
  const seen = new Set<ts.Symbol>();

  function addCalls(base: Omit<Operation, 'parameters'>, signatures: readonly ts.Signature[]): void {
    const overloads = signatures.filter(({ declaration }) => isPublic(declaration)).map(parametersOf);
    const acceptedAt = (index: number): string =>
      overloads
        .flatMap((list) =>
          list
            .slice(index, index + 1)
            .flatMap(({ type, optional, nullable }) => [
              type,
              ...(optional ? ['undefined'] : []),
              ...(nullable ? ['null'] : []),
            ]),
        )
        .join(' | ');
    for (const list of overloads) {
      operations.push({
        ...base,
        parameters: list.map((parameter, index) => ({ ...parameter, accepted: acceptedAt(index) })),
      });
    }
  }

  function addMembers(base: Omit<Operation, 'parameters'>, type: ts.Type): void {
    for (const property of type.getProperties()) {
      const member = { ...base, member: property.name };
      if (property.name.startsWith('__@') || !isPublic(property.declarations?.[0])) continue;
      if (property.flags & ts.SymbolFlags.GetAccessor) operations.push({ ...member, parameters: [] });
      else addCalls(member, checker.getTypeOfSymbol(property).getCallSignatures());
    }
  }

  for (const file of files) {
    const moduleSymbol = checker.getSymbolAtLocation(program.getSourceFile(file) as ts.SourceFile) as ts.Symbol;
    for (const alias of checker.getExportsOfModule(moduleSymbol)) {
      const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
      const declaration = symbol.valueDeclaration;
      // The members of an abstract class are swept through its subclasses.
      const isAbstract = declaration && ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Abstract;
      if (seen.has(symbol) || alias.name === 'default' || !declaration || isAbstract || symbol.name.endsWith('Error'))
        continue;
      seen.add(symbol);
      const base = { module: file.replace(/\.d\.ts$/, '.js'), exported: alias.name };
      const type = checker.getTypeOfSymbol(symbol);
      addCalls({ ...base, kind: 'function' }, type.getCallSignatures());
      if (type.getConstructSignatures().length === 0) continue;
      addCalls({ ...base, kind: 'constructor' }, type.getConstructSignatures());
      addMembers({ ...base, kind: 'static' }, type);
      addMembers({ ...base, kind: 'instance' }, checker.getDeclaredTypeOfSymbol(symbol));
    }
  }
  return operations;
}
