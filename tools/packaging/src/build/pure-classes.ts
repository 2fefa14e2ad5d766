import type { Plugin } from 'rolldown';

// A class at the top of a bundle, as Rolldown prints it: its members are indented. It may be frozen straight after.
const CLASS: RegExp =
  /^var ([\w$]+) = class(?: (?!extends\b)([\w$]+))?(.*\{\n(?:\t.*\n)*\});(\nObject\.freeze\(\1\);)?$/gm;

/**
 * Lets users' bundlers drop a class that they do not use. They take a static field or a symbol key for a side effect,
 * and the class now shares its file with other exports. A class with a static block means to have one, and stays.
 */
export const pureClasses: Plugin = {
  name: 'pure-classes',
  renderChunk: (code) => ({
    code: code.replace(CLASS, (_, variable: string, name: string | undefined, rest: string, freeze?: string) => {
      const made = `class ${name ?? variable}${rest}`;
      const expression = freeze ? `Object.freeze(${made}\n)` : made;
      const isPure = !/^\tstatic \{/m.test(rest);
      return `const ${variable} = ${isPure ? `/* @__PURE__ */ (() => ${expression})()` : expression};`;
    }),
    // No line moves.
    map: null,
  }),
};
