import type { Row, Topic } from '../row.js';

function importing(name: string, specifier: string, mostTimes: number): Row {
  return {
    id: `import/${name}`,
    title: `import ${specifier}`,
    family: 'imports',
    operation: specifier,
    peers: ['decimal.js'],
    target: 1 / mostTimes,
    spelling: 'text',
    firstCallOnly: true,
    operands: () => [],
    expected: () => ['0.3'],
  };
}

export const topics: readonly Topic[] = [
  {
    title: 'Import time',
    about:
      "One `import()` in a fresh process, without Node's own start. The targets are 4.5 and 10 times as long as " +
      'decimal.js, which is a single file.',
    order: 9,
    rows: [importing('edecimal', '@enumbers/edecimal', 4.5), importing('all', 'enumbers', 10)],
  },
];
