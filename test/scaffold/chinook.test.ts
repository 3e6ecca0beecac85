import { createSession } from 'tybatis';
import { expect, it } from 'vitest';
import { describeEachDatabase } from '../support/databases.js';
import { chinookScript, describeWithSharedData } from '../support/shared-data.js';
import { exercise } from './exercise.js';
import { migrationOf, projectOn, scaffoldInto } from './support.js';

const ROWS = {
  Album: 347,
  Artist: 275,
  Customer: 59,
  Employee: 8,
  Genre: 25,
  Invoice: 412,
  InvoiceLine: 2240,
  MediaType: 5,
  Playlist: 18,
  PlaylistTrack: 8715,
  Track: 3503,
};

describeWithSharedData('Chinook', () => {
  describeEachDatabase('scaffolded', (db) => {
    it('passes the schema check and strict tsc, and every method runs', async () => {
      await db.exec(chinookScript(db.dialect));
      const project = projectOn(db);
      const { created, notes } = await scaffoldInto(project);
      expect(notes).toEqual([]);
      expect(created).toHaveLength(11);
      expect(created).toContain('invoice-line.mapper.ts');
      const exported = await project.build();
      expect(await project.generate()).toMatchObject({ diagnostics: [], schema: { statements: 118, unchecked: 0 } });
      expect(await project.typecheck()).toBe('');
      expect(await migrationOf(project)).toMatchObject({ file: undefined, notes: [] });

      const session = createSession({ knex: db.knex });
      for (const [model, count] of Object.entries(ROWS)) {
        const mapper: any = session.getMapper(exported[`${model}Mapper`]);
        const rows = await mapper.selectByExample({});
        expect(rows).toHaveLength(count);
        const id = `${model[0]!.toLowerCase()}${model.slice(1)}Id`;
        // The second playlist has no tracks.
        if (model === 'PlaylistTrack') await exercise(mapper, { playlistId: 2, trackId: 1 }, ['playlistId', 'trackId']);
        else await exercise(mapper, { ...rows[0], [id]: 90_000 }, [id]);
        expect(await mapper.countByExample({})).toBe(count);
      }
    });
  });
});
