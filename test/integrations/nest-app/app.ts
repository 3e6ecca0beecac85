import { BadRequestException, Controller, Get, Inject, Injectable, Module, Post, Scope } from '@nestjs/common';
import type { Knex } from 'knex';
import type { Session } from 'tybatis';
import { InjectMapper, InjectSession, Transactional, TybatisModule } from 'tybatis/nestjs';
import { AccountMapper } from './account.mapper.gen.js';

/** Lets a test hold a request in the middle of its transaction. */
@Injectable()
export class Gate {
  pass = async (): Promise<void> => {};
}

@Injectable()
export class BankService {
  constructor(
    @InjectMapper(AccountMapper) readonly accounts: AccountMapper,
    @Inject(Gate) private readonly gate: Gate,
  ) {}

  @Transactional()
  async transfer(amount: number): Promise<void> {
    await this.accounts.add(2, amount);
    await this.gate.pass();
    await this.accounts.add(1, -amount);
  }
}

/** Has mappers of the named session only. */
@Injectable()
export class ArchiveService {
  constructor(@InjectMapper(AccountMapper, 'archive') readonly accounts: AccountMapper) {}

  @Transactional()
  async addAndFail(): Promise<void> {
    await this.accounts.add(1, 1);
    throw new BadRequestException();
  }
}

@Controller()
class BankController {
  constructor(
    @Inject(BankService) private readonly bank: BankService,
    @Inject(ArchiveService) private readonly archive: ArchiveService,
    @InjectSession('archive') readonly archiveSession: Session,
  ) {}

  @Get('balances')
  async balances(): Promise<number[][]> {
    return [await this.bank.accounts.balances(), await this.archive.accounts.balances()];
  }

  @Post('transfer')
  transfer(): Promise<void> {
    return this.bank.transfer(30);
  }

  @Post('overdraw')
  overdraw(): Promise<void> {
    return this.bank.transfer(1000);
  }

  @Post('archive-fails')
  archiveFails(): Promise<void> {
    return this.archive.addAndFail();
  }
}

@Controller({ path: 'scoped', scope: Scope.REQUEST })
class ScopedController {
  constructor(
    @Inject(BankService) private readonly bank: BankService,
    @Inject(ArchiveService) private readonly archive: ArchiveService,
  ) {}

  @Transactional()
  @Post('default')
  inDefault(): Promise<void> {
    return this.addToBothAndFail();
  }

  @Post('archive')
  @Transactional({ session: 'archive' })
  inArchive(): Promise<void> {
    return this.addToBothAndFail();
  }

  private async addToBothAndFail(): Promise<void> {
    await this.bank.accounts.add(1, 1);
    await this.archive.accounts.add(1, 1);
    throw new BadRequestException();
  }
}

@Module({
  imports: [TybatisModule.forFeature([AccountMapper]), TybatisModule.forFeature([AccountMapper], 'archive')],
  controllers: [BankController, ScopedController],
  providers: [BankService, ArchiveService, Gate],
})
class BankModule {}

export function appModule(main: Knex.Config, archive: Knex): new () => object {
  @Module({ providers: [{ provide: 'settings', useValue: main }], exports: ['settings'] })
  class SettingsModule {}

  @Module({
    imports: [
      TybatisModule.forRootAsync({
        imports: [SettingsModule],
        inject: ['settings'],
        useFactory: async (knex: Knex.Config) => ({ knex }),
      }),
      TybatisModule.forRoot({ name: 'archive', knex: archive }),
      BankModule,
    ],
  })
  class AppModule {}

  return AppModule;
}
