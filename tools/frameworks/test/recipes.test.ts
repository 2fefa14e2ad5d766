import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { PGlite } from '@electric-sql/pglite';
import { Decimal } from '@prisma/client-runtime-utils';
import { configureStore } from '@reduxjs/toolkit';
import { deserialize, serialize } from 'bson';
import { gt, relations } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/pglite';
import { EDecimal, EFloat, EInteger, ERational, Quantity } from 'enumbers';
import { LiteDecimal } from 'enumbers/lite';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import SuperJSON from 'superjson';
import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from 'vitest';
import { createSSRApp, reactive } from 'vue';
import { renderToString } from 'vue/server-renderer';
import { connect } from './connect.js';
import { names, recipe } from './recipes.js';

const LONG = '12345678901234567890.10';
const d = (text) => EDecimal.from(text);

afterEach(() => vi.restoreAllMocks());

test('the page has the recipes that are tested here', () => {
  expect(names.join(' ')).toBe('requests postgres drizzle prisma mongodb redux vue page total superjson');
});

test('Hono takes a decimalSchema as a Standard Schema', async () => {
  const { app } = await recipe('requests');
  const post = (body) => app.request('/tax', { method: 'POST', body, headers: { 'content-type': 'application/json' } });
  expect(await (await post('"2e2"')).json()).toBe('16.50');
  const refused = await post('"1.005"');
  expect(refused.status).toBe(400);
  expect((await refused.json()).error).toEqual([{ message: 'Must have at most 2 decimal places.' }]);
});

test('zod', async () => {
  const { Line } = await recipe('requests');
  expect(Line.parse({ name: 'tea', price: 19.9 })).toEqual({ name: 'tea', price: d('19.90') });
  expect(Line.safeParse({ name: 'tea', price: '-1' }).error.issues).toMatchObject([
    { path: ['price'], message: 'Must be at least 0.' },
  ]);
  expect(Line.safeParse({ name: 'tea' }).success).toBe(false);
});

describe('PostgreSQL', () => {
  // Optimising PostgreSQL's code would double the time of these few queries.
  setFlagsFromString('--no-wasm-dynamic-tiering');
  setFlagsFromString('--no-wasm-tier-up');
  const database = new PGlite();
  beforeAll(() => database.waitReady, 120_000);
  afterAll(() => database.close());

  test('drizzle', async () => {
    const { items } = await recipe('drizzle');
    await database.exec(`create table items (id integer, parent integer, price ${items.price.getSQLType()})`);
    const links = relations(items, ({ one }) => ({
      whole: one(items, { fields: [items.parent], references: [items.id] }),
    }));
    const db = drizzle(database, { schema: { items, links } });
    await db.insert(items).values([
      { id: 1, price: d('9999999999.9') },
      { id: 2, parent: 1, price: d('2E+2') },
    ]);
    const dear = await db
      .select({ price: items.price })
      .from(items)
      .where(gt(items.price, d('200')));
    expect(dear).toEqual([{ price: d('9999999999.90') }]);
    const part = await db.query.items.findFirst({ where: gt(items.id, 1), with: { whole: true } });
    expect([part.price, part.whole.price]).toEqual([d('200.00'), d('9999999999.90')]);
    await expect(async () => db.insert(items).values({ id: 3, price: d('1.005') })).rejects.toThrow('2 decimal places');
  });

  test('node-postgres', async () => {
    const client = await connect(database);
    const list = async () => (await client.query(`select array[${LONG}, null] as list`)).rows[0].list;
    expect(await list()).toEqual([Number(LONG), null]);
    const { deposit } = await recipe('postgres');
    expect(await list()).toEqual([d(LONG), null]);
    await client.query(`create table accounts as select 1 as id, ${LONG} as balance`);
    expect(await deposit(client, 1, d('1E+1'))).toEqual(d('12345678901234567900.10'));
    await expect(client.query('select $1::numeric', [d('1.5')])).rejects.toThrow('invalid input syntax');
  });
});

test("Prisma's Decimal", async () => {
  const { priceOf, dataFor } = await recipe('prisma');
  expect(priceOf({ price: new Decimal(dataFor(d(LONG)).price) })).toEqual(d(LONG));
});

test("MongoDB's serializer", async () => {
  const { toDocument, priceOf } = await recipe('mongodb');
  const stored = deserialize(serialize(toDocument(d(LONG))));
  expect([stored.price.toString(), priceOf(stored)]).toEqual([LONG, d(LONG)]);
  expect(() => toDocument(d('1'.repeat(35)))).toThrow(RangeError);
  for (const type of [EDecimal, EFloat, EInteger, ERational, LiteDecimal, Quantity])
    expect(() => serialize({ prices: [type.from(20)] })).toThrow(/BSON.*toJSON/);
});

test('Redux', async () => {
  const { cart, selectTotal } = await recipe('redux');
  const complaint = vi.spyOn(console, 'error').mockImplementation(() => {});
  const store = configureStore({ reducer: { cart: cart.reducer } });
  for (const price of ['0.10', '0.20']) store.dispatch(cart.actions.added(d(price)));
  expect(selectTotal(store.getState())).toEqual(d('0.30'));
  expect(complaint).not.toHaveBeenCalled();
  store.dispatch({ type: 'other', payload: d('0.10') });
  expect(complaint).toHaveBeenCalled();
});

test('Vue', async () => {
  const { Line } = await recipe('vue');
  const warning = vi.spyOn(console, 'warn');
  const props = reactive({ price: d('19.99') });
  expect(await renderToString(createSSRApp(Line, props))).toContain('> 19.99');
  expect(warning).not.toHaveBeenCalled();
  const { quantity, total } = Line.setup(props);
  quantity.value = '2.5';
  expect(total.value).toBe('49.98');
  props.price = props.price.add(1);
  expect(total.value).toBe('52.48');
  quantity.value = 'two';
  expect(total.value).toMatch(/^Must be a number/);
});

test('React server components', async () => {
  const script = join(import.meta.dirname, 'render-page.mjs');
  const payload = execFileSync(process.execPath, ['--conditions=react-server', script], { encoding: 'utf8' });
  const [, props] = /\["\$","\$L\w+",null,(\{.*?\})/.exec(payload);
  const { Total } = await recipe('total');
  expect(payload).not.toContain('plain objects');
  expect(renderToStaticMarkup(createElement(Total, JSON.parse(props)))).toBe('<button>59.70</button>');
});

test('superjson', async () => {
  await recipe('superjson');
  const order = { prices: [d(LONG), d('-0.00')], byName: new Map([['tea', d('2E+2')]]) };
  expect(SuperJSON.parse(SuperJSON.stringify(order))).toStrictEqual(order);
});
