import { beforeAll, expect, test } from 'vitest';
import { type Dialect, describeEachDatabase } from '../support/databases.js';
import { chinookScript, describeWithSharedData } from '../support/shared-data.js';
import { generated, mapperOn } from './support.js';

/** The scripts name things `ArtistId`, except on PostgreSQL, where it is `artist_id`. The types are the same. */
function mapperFor(name: string, spell: (name: string) => string): string {
  const [artistId, albumId] = [spell('ArtistId'), spell('AlbumId')];
  return `
    /** @Mapper */
    export interface ${name} {
      /** @Select SELECT * FROM ${spell('Track')} ORDER BY ${spell('TrackId')} */
      tracks(): Promise<Track[]>;
      /**
       * @Select SELECT a.*, b.${albumId} AS "albums.albumId", b.title AS "albums.title"
       * FROM ${spell('Artist')} a LEFT JOIN ${spell('Album')} b ON b.${artistId} = a.${artistId} ORDER BY b.title
       */
      artists(): Promise<Artist[]>;
      /** @Select SELECT * FROM ${spell('Invoice')} ORDER BY ${spell('InvoiceId')} */
      invoices(): Promise<Invoice[]>;
    }`;
}

const snakeCase = (name: string) => name.replace(/\B[A-Z]/g, '_$&').toLowerCase();
const MAPPERS: Record<Dialect, string> = { sqlite: 'Chinook', mysql: 'Chinook', postgres: 'SnakeChinook' };

describeWithSharedData('Chinook', () => {
  const { exports } = generated({
    'chinook.mapper.ts': `
      export interface Track { trackId: number; name: string; composer: string | null; milliseconds: number; unitPrice: string }
      export interface Album { /** @Id */ albumId: number; title: string }
      export interface Artist { /** @Id */ artistId: number; name: string; albums: Album[] }
      export interface Invoice { invoiceId: number; invoiceDate: Date; billingAddress: string; total: string }
      ${mapperFor('Chinook', (name) => name)}
      ${mapperFor('SnakeChinook', snakeCase)}`,
  });

  describeEachDatabase('read through mappers', (db) => {
    let chinook: any;
    beforeAll(async () => {
      await db.exec(chinookScript(db.dialect));
      chinook = mapperOn(db, exports[MAPPERS[db.dialect]]);
    }, 120_000);

    test('3,503 tracks', async () => {
      const tracks = await chinook.tracks();
      expect(tracks).toHaveLength(3503);
      expect(tracks[0]).toStrictEqual({
        trackId: 1,
        name: 'For Those About To Rock (We Salute You)',
        composer: 'Angus Young, Malcolm Young, Brian Johnson',
        milliseconds: 343719,
        unitPrice: '0.99',
      });
    });

    test('275 artists with their 347 albums, 71 with none', async () => {
      const artists = await chinook.artists();
      expect(artists).toHaveLength(275);
      expect(artists.flatMap((artist: any) => artist.albums)).toHaveLength(347);
      expect(artists.filter((artist: any) => artist.albums.length === 0)).toHaveLength(71);
    });

    test('412 invoices totalling 2328.60', async () => {
      const invoices = await chinook.invoices();
      expect(invoices).toHaveLength(412);
      expect(invoices.reduce((cents: number, { total }: any) => cents + Number(total.replace('.', '')), 0)).toBe(
        232860,
      );
      expect(invoices[0]).toStrictEqual({
        invoiceId: 1,
        invoiceDate: new Date('2021-01-01T00:00:00Z'),
        billingAddress: 'Theodor-Heuss-Straße 34',
        total: '1.98',
      });
    });
  });
});
