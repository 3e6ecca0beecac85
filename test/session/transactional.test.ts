import { createSession, type Session, Transactional } from 'tybatis';
import { mockMapper, mockSession } from 'tybatis/testing';
import ts from 'typescript';
import { beforeAll, describe, expect, test } from 'vitest';
import { describeEachDatabase } from '../support/databases.js';
import { Project } from '../support/project.js';
import { codeOf, failure, useBank } from './bank.js';

const SERVICE = `
import { type Session, Transactional } from 'tybatis';

export interface Bank { add(id: number, amount: number): Promise<number> }

export function serviceClass(session?: Session) {
  class Teller {
    readonly #bank: Bank;
    constructor(bank: Bank, held: object = {}) {
      this.#bank = bank;
      Object.assign(this, held);
    }

    @Transactional({ session })
    async transfer(amount: number): Promise<string> {
      await this.#bank.add(2, amount);
      await this.#bank.add(1, -amount);
      return 'done';
    }

    @Transactional({ session: (teller: { books: Session }) => teller.books, readOnly: true })
    async tamper(): Promise<number> {
      return this.#bank.add(1, 1);
    }
  }
  return Teller as new (bank: Bank, held?: object) => object;
}
`;

describeEachDatabase(
  '@Transactional',
  (db) => {
    const t = useBank(db);

    describe.each([false, true])('with experimentalDecorators: %s', (experimentalDecorators) => {
      let project: Project;
      let teller: (held?: object, session?: Session, bank?: object) => any;

      beforeAll(async () => {
        const compilerOptions = {
          target: ts.ScriptTarget.ES2022,
          module: ts.ModuleKind.ESNext,
          experimentalDecorators,
        };
        project = new Project({ 'service.ts': SERVICE, 'built.js': ts.transpile(SERVICE, compilerOptions) });
        const tsconfig = JSON.parse(project.read('tsconfig.json'));
        Object.assign(tsconfig.compilerOptions, { experimentalDecorators });
        project.write({ 'tsconfig.json': JSON.stringify(tsconfig) });
        const { serviceClass } = await project.import('built.js');
        teller = (held, session, bank = t.bank) => new (serviceClass(session))(bank, held);
      });

      async function expectAtomic(service: any) {
        expect(await service.transfer(10)).toBe('done');
        expect(await codeOf(service.transfer(1000))).toBe('CHECK_VIOLATION');
        expect([await t.bank.balance(1), await t.bank.balance(2)]).toEqual([90, 110]);
      }

      test('passes the type checker', async () => expect(await project.typecheck()).toBe(''));

      test('uses the only open session', async () => {
        await t.connect().session.close();
        await t.connect().knex.destroy();
        await expectAtomic(teller());
      });

      test.each([
        ['its option', () => teller({}, t.session)],
        ['a session property', () => teller({ session: t.session })],
        ['any other property', () => teller({ books: t.session })],
        ['a mapper that the service holds', () => teller({ accounts: t.bank })],
      ])('finds one of several sessions by %s', (_by, make) => {
        t.connect();
        return expectAtomic(make());
      });

      test('joins the ambient session, and otherwise does not guess among several', async () => {
        t.connect();
        expect((await failure(teller().transfer(10))).message).toMatch(/transfer cannot choose among several/);
        await t.session.transaction(() => expectAtomic(teller()));
      });

      test('passes its options on', async () => {
        expect(await codeOf(teller({ books: t.session }).tamper())).toBe('DATABASE');
        expect(await codeOf(teller().tamper())).toBe('CONFIG');
      });

      test('runs under a mock session with no database', async () => {
        await t.session.close();
        const bank = mockMapper<any>(t.Bank, { add: async () => 1 });
        expect(await codeOf(teller({}, undefined, bank).transfer(1))).toBe('CONFIG');
        const session = mockSession([t.Bank, bank]);
        for (const held of [{ session }, { bank }])
          expect(await teller(held, undefined, bank).transfer(1)).toBe('done');
      });
    });

    test("does not count a session on someone else's transaction", async () => {
      await t.knex.transaction(async (trx) => void createSession({ knex: trx }));
      const { value } = Transactional()({}, 'ids', { value: () => t.bank.ids() as Promise<number[]> });
      expect(await value!()).toEqual([1, 2]);
    });

    test('says so when its parentheses are missing', () => {
      expect(() => (Transactional as any)(async () => {}, { kind: 'method' })).toThrow(/@Transactional\(\)/);
    });
  },
  ['sqlite'],
);
