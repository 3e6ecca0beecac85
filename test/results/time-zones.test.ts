import fc from 'fast-check';
import { createSession } from 'tybatis';
import { afterEach, beforeAll, expect, test, vi } from 'vitest';
import { describeEachDatabase } from '../support/databases.js';
import { generated, mapperOn } from './support.js';

const { exports } = generated({
  'events.mapper.ts': `
    /** @Mapper */
    export interface Events {
      /** @Update UPDATE event SET moment = #{moment}, instant = #{moment} */
      set(moment: Date): Promise<void>;
      /** @Update UPDATE event SET moment = #{text} */
      setText(text: string): Promise<void>;
      /** @Update UPDATE event SET day = #{day} */
      setDay(day: Date): Promise<void>;
      /** @Select SELECT moment, moment AS clock, instant, day, day AS midnight FROM event */
      get(): Promise<{ moment: Date; clock: string; instant: Date; day: string; midnight: Date }>;
    }`,
});

const COLUMNS = {
  sqlite: 'moment DATETIME, instant DATETIME',
  postgres: 'moment TIMESTAMP, instant TIMESTAMPTZ',
  mysql: 'moment DATETIME(3), instant DATETIME(3)',
};
const MOMENT = new Date('2031-03-01T08:15:00Z');

afterEach(() => void vi.unstubAllEnvs());

function moveProcessTo(zone: string): void {
  vi.stubEnv('TZ', zone);
  expect(MOMENT.getTimezoneOffset()).not.toBe(0);
}

describeEachDatabase('time zones', (db) => {
  beforeAll(() =>
    db.exec(`CREATE TABLE event (day DATE, ${COLUMNS[db.dialect]});
      INSERT INTO event VALUES ('2031-03-01', '2000-01-01 00:00:00', '2000-01-01 00:00:00')`),
  );
  const inZone = (timeZone: string) => mapperOn(db, exports.Events, { timeZone });

  test("the process's own zone changes nothing", async () => {
    const events = mapperOn(db, exports.Events);
    moveProcessTo('Asia/Tokyo');
    await events.set(MOMENT);
    for (const zone of ['Asia/Tokyo', 'America/Denver']) {
      moveProcessTo(zone);
      expect(await events.get()).toStrictEqual({
        moment: MOMENT,
        clock: '2031-03-01 08:15:00',
        instant: MOMENT,
        day: '2031-03-01',
        midnight: new Date('2031-03-01T00:00:00Z'),
      });
    }
  });

  test.each([
    ['Asia/Tokyo', '2031-03-01 17:15:00', '2031-02-28T15:00:00Z'],
    ['America/Denver', '2031-03-01 01:15:00', '2031-03-01T07:00:00Z'],
    ['-09:30', '2031-02-28 22:45:00', '2031-03-01T09:30:00Z'],
  ])("zoneless columns hold the clock of the session's %s", async (zone, clock, midnight) => {
    moveProcessTo('Australia/Lord_Howe');
    const events = inZone(zone);
    await events.set(MOMENT);
    await events.setDay(new Date(midnight));
    expect(await events.get()).toStrictEqual({
      moment: MOMENT,
      clock,
      instant: MOMENT,
      day: '2031-03-01',
      midnight: new Date(midnight),
    });
  });

  test.each([
    ['before the clocks go forward', '2031-03-09 01:59:59', '2031-03-09T06:59:59Z'],
    ['that the clocks skip', '2031-03-09 02:30:00', '2031-03-09T07:30:00Z'],
    ['after the clocks go forward', '2031-03-09 03:00:00', '2031-03-09T07:00:00Z'],
    ['that the clocks show twice', '2031-11-02 01:30:00', '2031-11-02T05:30:00Z'],
    ['after the clocks go back', '2031-11-02 02:00:00', '2031-11-02T07:00:00Z'],
    ['from before standard time', '1850-06-01 12:00:00', '1850-06-01T16:56:02Z'],
  ])('a time %s', async (_, clock, instant) => {
    const events = inZone('America/New_York');
    await events.setText(clock);
    expect((await events.get()).moment).toStrictEqual(new Date(instant));
  });

  test("any instant is stored as the zone's own clock shows it", () =>
    fc.assert(
      fc.asyncProperty(
        fc.constantFrom('Europe/London', 'Australia/Lord_Howe', 'Asia/Kathmandu', 'Pacific/Apia'),
        fc.integer({ min: -2e9, max: 2e9 }),
        async (timeZone, seconds) => {
          const moment = new Date(seconds * 1000);
          await inZone(timeZone).set(moment);
          expect((await inZone(timeZone).get()).clock).toBe(moment.toLocaleString('sv-SE', { timeZone }));
        },
      ),
      { seed: 3, numRuns: 25 },
    ));

  test('an unknown zone is refused', () => {
    expect(() => createSession({ knex: db.knex, timeZone: 'Mars/Olympus' })).toThrow(
      /unknown time zone 'Mars\/Olympus'/,
    );
  });

  test.runIf(db.dialect === 'sqlite')('SQLite reads text and epoch milliseconds, whichever it writes', async () => {
    await mapperOn(db, exports.Events, { sqliteDates: 'epoch-ms' }).set(MOMENT);
    expect(await db.knex('event').first('moment')).toStrictEqual({ moment: MOMENT.getTime() });
    expect(await inZone('Asia/Tokyo').get()).toMatchObject({ moment: MOMENT, clock: '2031-03-01 17:15:00' });
    await inZone('UTC').setText('2031-03-01T08:15:00.000Z');
    expect((await inZone('Asia/Tokyo').get()).moment).toStrictEqual(MOMENT);
  });
});
