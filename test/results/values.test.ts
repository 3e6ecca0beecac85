import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { describeEachDatabase } from '../support/databases.js';
import { expectFailure, generated, mapperOn } from './support.js';

/** For each name: the declared type, its property's tags, and the column that keeps it. */
const CASES: Record<string, [type: string, column: string, tags?: string]> = {
  text: ['string', 'words'],
  whole: ['number', 'big'],
  real: ['number', 'ratio'],
  big: ['bigint', 'big'],
  either: ['number | bigint', 'big'],
  price: ['string', 'price'],
  priceNumber: ['number', 'price'],
  priceBig: ['bigint', 'price'],
  flag: ['boolean', 'flag'],
  flagNumber: ['number', 'flag'],
  letter: ['boolean', 'words'],
  wordsNumber: ['number', 'words'],
  moment: ['Date', 'moment'],
  momentText: ['string', 'moment'],
  wordsDate: ['Date', 'words'],
  day: ['string', 'day'],
  dayDate: ['Date', 'day'],
  bytes: ['Uint8Array', 'data'],
  blobText: ['string', 'data'],
  buffer: ['Buffer', 'data'],
  size: ["'small' | 'large'", 'words'],
  padded: ["'S' | 'XL'", 'code'],
  dice: ['1 | 2 | 3', 'big'],
  colour: ['Colour', 'words'],
  colourName: ['Colour', 'words', '@Enum name'],
  colourOrdinal: ['Colour', 'big', '@Enum ordinal'],
  level: ['Level', 'big'],
  levels: ['Level[]', 'texts', '@Enum name'],
  userId: ['UserId', 'big'],
  userIds: ['readonly UserId[]', 'numbers'],
  texts: ['(string | null)[]', 'texts'],
  strictTexts: ['string[]', 'texts'],
  wordList: ['string[]', 'words'],
  anyList: ['unknown[]', 'doc'],
  textSet: ['Set<string>', 'texts'],
  bigs: ['bigint[]', 'numbers'],
  numbers: ['number[]', 'numbers'],
  grid: ['number[][]', 'numbers'],
  moments: ['Date[]', 'moments'],
  blobs: ['Uint8Array[]', 'blobs'],
  settings: ['{ theme: string; sizes: number[] }', 'doc', '@Json'],
  anyJson: ['unknown', 'doc', '@Json'],
  wordsJson: ['unknown', 'words', '@Json'],
  link: ['URL', 'words', '@Handler link'],
  money: ['Money', 'big'],
  csv: ['string[]', 'words', '@Handler csv'],
  stamped: ['{ at: Date }', 'doc', '@Handler stamped'],
};

const { exports } = generated({
  'values.mapper.ts': `
    import { defineTypeHandler } from 'tybatis';
    import { z } from 'zod';

    export enum Colour { Red = 'r', Green = 'g' }
    export enum Level { Low = 10, High = 20 }
    export type UserId = number & { readonly brand: 'UserId' };
    /** @Handler cents */
    export class Money { constructor(readonly cents: number) {} }

    export const cents = defineTypeHandler({ fromDb: (value: number) => new Money(value), toDb: (money) => money.cents });
    export const link = defineTypeHandler<URL>({ fromDb: (value) => new URL(String(value)), toDb: (url) => url.href });
    export const csv = z.codec(z.string(), z.array(z.string()), { decode: (text) => text.split(','), encode: (list) => list.join() });
    export const stamped = z.object({
      at: z.codec(z.iso.datetime(), z.date(), { decode: (text) => new Date(text), encode: (at) => at.toISOString() }),
    });

    ${Object.entries(CASES)
      .map(([name, [type, , tags = '']]) => `export interface Holds_${name} {\n/** ${tags} */\nvalue: ${type} }`)
      .join('\n')}

    /** @Mapper */
    export interface Values {
      ${Object.entries(CASES)
        .map(
          ([name, [, column]]) => `
            /** @Update UPDATE cell SET ${column} = #{value} */
            put_${name}(holder: Holds_${name}): Promise<void>;
            /** @Select SELECT ${column} AS value FROM cell */
            get_${name}(): Promise<Holds_${name}>;`,
        )
        .join('')}
      /** @Select SELECT words, big, ratio, price, moment, day, data FROM cell */
      untyped(): Promise<Record<string, unknown>>;
      /** @Select SELECT count(*) AS total, sum(big) AS sum, avg(big) AS mean, 1 = 1 AS truth FROM cell */
      totals(): Promise<{ total: number; sum: number; mean: number; truth: boolean }>;
    }`,
});

const COLUMNS = {
  sqlite: 'moment DATETIME, data BLOB, doc JSON, texts TEXT, numbers TEXT, moments TEXT, blobs TEXT',
  postgres:
    'moment TIMESTAMP, data BYTEA, doc JSONB, texts TEXT[], numbers BIGINT[], moments TIMESTAMP[], blobs BYTEA[]',
  mysql: 'moment DATETIME(3), data BLOB, doc JSON, texts JSON, numbers JSON, moments JSON, blobs JSON',
};

const instants = fc.date({ min: new Date('1000-01-02Z'), max: new Date('9999-12-30Z'), noInvalidDate: true });
const texts = fc.oneof(
  fc.string({ unit: 'grapheme' }),
  fc.string({ unit: fc.constantFrom('"', '\\', ',', '{', '}', ' ', 'NULL', "'", '?', '\n') }),
);
const bigs = fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n);

describeEachDatabase('values', (db) => {
  let values: any;
  const put = (name: string, value: unknown) => values[`put_${name}`]({ value });
  const get = async (name: string) => (await values[`get_${name}`]()).value;
  const through = async (written: string, value: unknown, read = written) => {
    await put(written, value);
    return get(read);
  };

  beforeAll(async () => {
    await db.exec(`
      CREATE TABLE cell (words TEXT, code CHAR(4), big BIGINT, ratio DOUBLE PRECISION, price DECIMAL(22, 2), flag BOOLEAN,
        day DATE, ${COLUMNS[db.dialect]});
      INSERT INTO cell (words) VALUES ('')`);
    values = mapperOn(db, exports.Values);
  });

  test.each<[string, fc.Arbitrary<unknown>]>([
    ['text', texts],
    ['whole', fc.maxSafeInteger()],
    ['real', fc.double({ noNaN: true, noDefaultInfinity: true }).filter((value) => value !== 0)],
    ['big', bigs],
    ['flag', fc.boolean()],
    ['moment', instants],
    ['bytes', fc.uint8Array()],
    ['texts', fc.array(fc.option(texts))],
    ['bigs', fc.array(bigs)],
    ['grid', fc.array(fc.tuple(fc.integer(), fc.integer()))],
    ['moments', fc.array(instants)],
    ['blobs', fc.array(fc.uint8Array())],
    ['settings', fc.record({ theme: texts, sizes: fc.array(fc.maxSafeInteger()) }, { noNullPrototype: true })],
  ])('any %s comes back as it was written', (name, arbitrary) =>
    fc.assert(
      fc.asyncProperty(arbitrary, async (value) => void expect(await through(name, value)).toStrictEqual(value)),
      { seed: 7, numRuns: 25 },
    ),
  );

  test('an integer past 2^53 is exact as a bigint, and is never rounded to a number', async () => {
    expect(await through('big', 9007199254740993n)).toBe(9007199254740993n);
    await expectFailure(
      get('whole'),
      'BAD_RESULT',
      /^Values.get_whole: cannot read 'value': column 'value' .*2\^53\D*$/,
    );
    expect(await get('either')).toBe(9007199254740993n);
    expect(await through('either', 12)).toBe(12);
    await put('bigs', [9007199254740993n]);
    await expectFailure(get('numbers'), 'BAD_RESULT', /2\^53/);
    await put('price', '9007199254740993');
    await expectFailure(get('priceNumber'), 'BAD_RESULT', /2\^53/);
  });

  test.each([
    ['12.5', '12.50'],
    ['7', '7.00'],
    ['-0.1', '-0.10'],
    ['1.005', '1.01'],
    ['-0.001', '0.00'],
    ['1234567890123.45', '1234567890123.45'],
  ])('DECIMAL %s is the string %s', async (written, read) => {
    expect(await through('price', written)).toBe(read);
    expect(await get('priceNumber')).toBe(Number(read));
  });

  test('a bigint takes a whole DECIMAL, and refuses a fraction', async () => {
    expect(await through('price', '12', 'priceBig')).toBe(12n);
    await expectFailure(through('price', '12.5', 'priceBig'), 'BAD_RESULT', /not an integer/);
  });

  test('aggregates and comparisons read alike', async () => {
    await put('whole', 3);
    expect(await values.totals()).toStrictEqual({ total: 1, sum: 3, mean: 3, truth: true });
    expect(await through('flag', true, 'flagNumber')).toBe(1);
  });

  test('a boolean is read from the usual letters and words, and from nothing else', async () => {
    for (const word of ['Y', 't', 'TRUE', 'yes', 'on', '1']) expect(await through('text', word, 'letter')).toBe(true);
    for (const word of ['n', 'F', 'false', 'No', 'off', '0']) expect(await through('text', word, 'letter')).toBe(false);
    for (const word of ['', '2', 'maybe'])
      await expectFailure(through('text', word, 'letter'), 'BAD_RESULT', /neither/);
  });

  test.each(['', ' ', '0x10', '12 jars', 'Infinity'])('the text %j is no number', (text) =>
    expectFailure(through('text', text, 'wordsNumber'), 'BAD_RESULT', /not a number/),
  );

  test('dates and times as text', async () => {
    expect(await through('day', '2031-03-01')).toBe('2031-03-01');
    expect(await get('dayDate')).toStrictEqual(new Date('2031-03-01T00:00:00Z'));
    expect(await through('dayDate', new Date('2031-03-02T00:00:00Z'), 'day')).toBe('2031-03-02');
    expect(await through('moment', new Date('2031-03-01T08:15:00Z'), 'momentText')).toBe('2031-03-01 08:15:00');
    expect(await through('moment', new Date('2031-03-01T08:15:00.12Z'), 'momentText')).toBe('2031-03-01 08:15:00.120');
    expect(await through('text', '2031-03-01T17:15:00+09:00', 'wordsDate')).toStrictEqual(
      new Date('2031-03-01T08:15Z'),
    );
  });

  test('a date is read without its leading zeros too', async () => {
    expect(await through('text', '2031-3-1 8:15:00', 'wordsDate')).toStrictEqual(new Date('2031-03-01T08:15Z'));
  });

  test('a Date or a buffer that changes after the call is sent as it was', async () => {
    const moment = new Date('2031-03-01T08:15:00Z');
    const data = new Uint8Array([1]);
    const writes = [put('moment', moment), put('bytes', data)];
    moment.setUTCDate(2);
    data[0] = 2;
    await Promise.all(writes);
    expect([await get('moment'), await get('bytes')]).toEqual([new Date('2031-03-01T08:15:00Z'), new Uint8Array([1])]);
  });

  test.each(['2031-02-30', '0000-00-00 00:00:00', '2031-03-01 25:00', 'March 1, 2031', '2031', ''])(
    '%j is no Date',
    (text) => expectFailure(through('text', text, 'wordsDate'), 'BAD_RESULT', /not a valid date/),
  );

  test('bytes come as the declared class', async () => {
    expect(await through('bytes', Buffer.from([0, 255]))).toStrictEqual(new Uint8Array([0, 255]));
    expect(await get('buffer')).toStrictEqual(Buffer.from([0, 255]));
  });

  test.skipIf(db.dialect === 'postgres')('text kept in a BLOB is not taken for an escaped form', async () => {
    for (const text of ['\\x41', 'a\\\\b\\101']) expect(await through('blobText', text)).toBe(text);
  });

  test('enums are stored by value, name or ordinal', async () => {
    const { Colour, Level } = exports;
    expect(await through('colour', Colour.Green, 'text')).toBe('g');
    expect(await get('colour')).toBe(Colour.Green);
    expect(await through('colourName', Colour.Green, 'text')).toBe('Green');
    expect(await get('colourName')).toBe(Colour.Green);
    expect(await through('colourOrdinal', Colour.Red, 'whole')).toBe(0);
    expect(await get('colourOrdinal')).toBe(Colour.Red);
    expect(await through('level', Level.High)).toBe(20);
    expect(await through('levels', [Level.High, Level.Low], 'texts')).toStrictEqual(['High', 'Low']);
    expect(await get('levels')).toStrictEqual([20, 10]);
    expect(await through('padded', 'XL')).toBe('XL');
  });

  test('a value outside a union or an enum is refused both ways, without being quoted', async () => {
    await expectFailure(through('text', 'secret', 'size'), 'BAD_RESULT', /^(?!.*secret).*not one of 'small', 'large'/);
    await expectFailure(through('whole', 4, 'dice'), 'BAD_RESULT', /not one of 1, 2, 3/);
    await expectFailure(put('size', 'secret'), 'BAD_PARAMETER', /^(?!.*secret).*must be one of/);
    await expectFailure(put('dice', '1'), 'BAD_PARAMETER', /must be one of/);
  });

  test('brands, Sets and NULL elements', async () => {
    expect(await through('userId', 5)).toBe(5);
    expect(await through('userIds', [5, 6])).toStrictEqual([5, 6]);
    expect(await through('textSet', new Set(['a', 'b']))).toStrictEqual(new Set(['a', 'b']));
    expect(await through('wordList', ['a":', 'b'])).toStrictEqual(['a":', 'b']);
    expect(await through('anyJson', [{ a: 1 }, 2, null], 'anyList')).toStrictEqual([{ a: 1 }, 2, null]);
    await expectFailure(through('texts', ['a', null], 'strictTexts'), 'BAD_RESULT', /NULL in it/);
    await expectFailure(through('grid', [[1]], 'numbers'), 'BAD_RESULT', /deeper/);
    await expectFailure(through('numbers', [1], 'grid'), 'BAD_RESULT', /declared depth/);
  });

  test('JSON keeps each kind of value, and refuses what it would lose', async () => {
    for (const value of ['12', 12, 1e21, false, [], { a: null }])
      expect(await through('anyJson', value)).toStrictEqual(value);
    await expectFailure(through('text', '{"id":9007199254740993}', 'wordsJson'), 'BAD_RESULT', /2\^53/);
    expect(await through('text', '{"id":"9007199254740993"}', 'wordsJson')).toStrictEqual({ id: '9007199254740993' });
    await expectFailure(through('text', '{oops', 'wordsJson'), 'BAD_RESULT', /not JSON/);
    await expectFailure(put('anyJson', { ratio: Number.NaN }), 'BAD_PARAMETER', /JSON cannot keep/);
  });

  test('type handlers and zod codecs', async () => {
    expect(await through('link', new URL('https://example.org/a'))).toStrictEqual(new URL('https://example.org/a'));
    expect(await through('money', new exports.Money(250))).toStrictEqual(new exports.Money(250));
    expect(await through('csv', ['a', 'b'], 'text')).toBe('a,b');
    expect(await get('csv')).toStrictEqual(['a', 'b']);
    expect(await through('stamped', { at: new Date(5) })).toStrictEqual({ at: new Date(5) });
    await expect(through('text', 'secret', 'link')).rejects.toMatchObject({
      code: 'BAD_RESULT',
      message: expect.not.stringContaining('secret'),
      cause: { code: 'ERR_INVALID_URL' },
    });
    await expectFailure(put('csv', 7), 'BAD_PARAMETER', /refused by its type handler/);
  });

  test.each<[string, unknown]>([
    ['text', 0],
    ['text', ['a']],
    ['text', 'half \ud83d'],
    ['whole', '1'],
    ['whole', Number.NaN],
    ['big', 1],
    ['flag', 1],
    ['moment', '2031-03-01'],
    ['moment', new Date(Number.NaN)],
    ['bytes', 'abc'],
    ['numbers', [1, '2']],
    ['numbers', [1, null]],
    ['money', undefined],
  ])('%s refuses the argument %o', (name, value) => expectFailure(put(name, value), 'BAD_PARAMETER', /value/));

  test('a row of unknowns is the same everywhere', async () => {
    const moment = new Date('2031-03-01T08:15:00Z');
    const data = new Uint8Array([1]);
    const written = { text: '7', whole: 7, real: 0.5, price: '7', moment, day: '2031-03-01', bytes: data };
    for (const [name, value] of Object.entries(written)) await put(name, value);
    expect(await values.untyped()).toStrictEqual({
      words: '7',
      big: 7,
      ratio: 0.5,
      price: '7.00',
      moment,
      day: '2031-03-01',
      data,
    });
  });
});
