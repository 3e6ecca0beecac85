import type { DynamicModule, FactoryProvider, ModuleMetadata } from '@nestjs/common';
import { ModulesContainer } from '@nestjs/core';
import { createSession, type MapperDefinition, type Session, type SessionOptions } from '../../../runtime/src/index.js';
import { SessionLifecycle } from './session-lifecycle.js';
import { getMapperToken, getSessionToken } from './tokens.js';

export type TybatisModuleOptions = SessionOptions & {
  /** Tells this session from the application's others. */
  name?: string | undefined;
};

export interface TybatisModuleAsyncOptions {
  /** Tells this session from the application's others. */
  name?: string | undefined;
  imports?: ModuleMetadata['imports'];
  inject?: FactoryProvider['inject'];
  useFactory(...dependencies: never[]): SessionOptions | Promise<SessionOptions>;
}

// biome-ignore lint/complexity/noStaticOnlyClass: a Nest module is a class, which its static methods configure
export class TybatisModule {
  /** Opens a session for the whole application, and closes it on shutdown. */
  static forRoot({ name, ...options }: TybatisModuleOptions): DynamicModule {
    return TybatisModule.forRootAsync({ name, useFactory: () => options });
  }

  /** `forRoot`, with options that come from other providers. */
  static forRootAsync({ name, imports = [], inject = [], useFactory }: TybatisModuleAsyncOptions): DynamicModule {
    const token = getSessionToken(name);
    const session: FactoryProvider<Session> = {
      provide: token,
      inject,
      useFactory: async (...dependencies) => createSession(await useFactory(...(dependencies as never[]))),
    };
    const lifecycle: FactoryProvider<SessionLifecycle> = {
      provide: SessionLifecycle,
      inject: [token, ModulesContainer],
      useFactory: (opened: Session, modules: ModulesContainer) => new SessionLifecycle(opened, modules),
    };
    return { module: TybatisModule, global: true, imports, providers: [session, lifecycle], exports: [token] };
  }

  /** Provides mappers to the importing module, on the default session or the one of that name. */
  static forFeature(mappers: readonly MapperDefinition<unknown>[], session?: string): DynamicModule {
    const providers = mappers.map(
      (definition): FactoryProvider => ({
        provide: getMapperToken(definition, session),
        inject: [getSessionToken(session)],
        useFactory: (opened: Session) => opened.getMapper(definition),
      }),
    );
    return { module: TybatisModule, providers, exports: providers.map(({ provide }) => provide) };
  }
}
