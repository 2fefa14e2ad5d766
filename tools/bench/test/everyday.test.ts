import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { PEERLESS } from '../dist/everyday/peerless.js';
import { cellName, TABLE } from '../dist/everyday/table.js';

const PACKAGES = { decimal: 'edecimal', rational: 'rational', integer: 'integer' };
const sourceOf = (type) => fileURLToPath(new URL(`../../../packages/${PACKAGES[type]}/src/index.ts`, import.meta.url));

const configFile = fileURLToPath(new URL('../../../tsconfig.json', import.meta.url));
const { options } = ts.getParsedCommandLineOfConfigFile(configFile, { noLib: true, lib: undefined, types: [] }, ts.sys);
const program = ts.createProgram(Object.keys(TABLE).map(sourceOf), options);
const checker = program.getTypeChecker();

function isPublic(member) {
  return (member.declarations ?? []).some(
    (declaration) =>
      ts.isIdentifier(declaration.name) &&
      !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier) &&
      !ts.getJSDocTags(declaration).some(({ tagName }) => tagName.text === 'internal'),
  );
}

/** Static and instance members alike, with those that are inherited. */
function publicMembers(type) {
  const module = checker.getSymbolAtLocation(program.getSourceFile(sourceOf(type)));
  const symbol = checker.getAliasedSymbol(checker.tryGetMemberInModuleExports(TABLE[type].className, module));
  const sides = [checker.getTypeOfSymbol(symbol), checker.getDeclaredTypeOfSymbol(symbol)];
  return new Set(
    sides.flatMap((side) =>
      checker
        .getPropertiesOfType(side)
        .filter(isPublic)
        .map(({ name }) => name),
    ),
  );
}

describe.each(Object.keys(TABLE))('the table of %s calls', (type) => {
  const { calls } = TABLE[type];

  it('has a row for every public member, but for those listed as having no peer', () => {
    const timed = new Set(Object.entries(calls).map(([name, { member }]) => member ?? cellName(name)));
    const members = publicMembers(type);
    const listed = [...timed, ...PEERLESS[type]];
    expect([...members].filter((member) => !listed.includes(member))).toEqual([]);
    expect(PEERLESS[type].filter((member) => timed.has(member) || !members.has(member))).toEqual([]);
  });

  it('has every call that a column makes', async () => {
    const { columns } = await import(`../dist/everyday/${type}-columns.js`);
    for (const load of Object.values(columns)) {
      const column = await load(20);
      const names = Object.keys({ ...column.calls, ...column.makers });
      expect(names.filter((name) => !Object.hasOwn(calls, name))).toEqual([]);
    }
  });
});
