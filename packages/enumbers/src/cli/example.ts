import { EDecimal } from '@enumbers/edecimal';

const TAX_RATE = '0.0825';
const ITEMS: readonly [name: string, quantity: number, price: string][] = [
  ['Notebook', 3, '19.99'],
  ['Pencil', 12, '0.35'],
  ['Postage', 1, '4.40'],
];

/** A short invoice, worked out with the library. */
export function billingExample(): string {
  const amounts = ITEMS.map(([, quantity, price]) => EDecimal.from(price).multiply(quantity));
  const net = EDecimal.sum(amounts);
  const exactTax = net.multiply(TAX_RATE);
  const tax = exactTax.round(2);
  const netAsDouble = ITEMS.reduce((sum, [, quantity, price]) => sum + quantity * Number(price), 0);
  const row = (label: string, working: string, amount: EDecimal | undefined): string =>
    `  ${label.padEnd(10)}${working.padEnd(40)}${amount?.toFixed(2).padStart(7)}`;
  return [
    'An invoice in exact decimals, with one rounding:',
    '',
    ...ITEMS.map(([name, quantity, price], index) => row(name, `${quantity} × ${price}`, amounts[index])),
    row('Net', `(doubles give ${netAsDouble})`, net),
    row('Tax', `${net} × ${TAX_RATE} = ${exactTax}, to cents`, tax),
    row('Total', '', net.add(tax)),
    '',
    "Try your own: npm start -- '0.1 + 0.2', or npm start -- --help",
  ].join('\n');
}
