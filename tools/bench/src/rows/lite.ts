import type { Row, Topic } from '../row.js';
import { topics as decimalTopics } from './decimal.js';

const invoice = decimalTopics.flatMap(({ rows }) => rows).find(({ id }) => id === 'prices/invoice') as Row;

export const topics: readonly Topic[] = [
  {
    title: 'LiteDecimal',
    about: 'The invoice line of the decimals, by `LiteDecimal` and by big.js, which is about as large.',
    aside: true,
    rows: [
      {
        ...invoice,
        id: 'lite/invoice',
        title: 'LiteDecimal: invoice line',
        family: 'lite',
        peers: ['big.js'],
        native: undefined,
        target: 3,
      },
    ],
  },
];
