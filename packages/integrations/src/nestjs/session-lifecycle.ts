import type { OnApplicationShutdown, OnModuleInit } from '@nestjs/common';
import type { ModulesContainer } from '@nestjs/core';
import { isSession, provideSessions } from '../../../runtime/src/session/session-lookup.js';
import type { Session } from '../../../runtime/src/session/session-types.js';
import { getSessionToken } from './tokens.js';

/** Lets an application's `@Transactional` methods find its sessions, and closes one of them at the end. */
export class SessionLifecycle implements OnModuleInit, OnApplicationShutdown {
  private isShutDown = false;

  constructor(
    private readonly session: Session,
    private readonly modules: ModulesContainer,
  ) {
    // By class, for services that are made for each request and for testing modules that are never initialised.
    for (const { metatype } of this.services()) this.serve(metatype?.prototype);
  }

  /** By instance too, so that two applications in one process keep their sessions apart. */
  onModuleInit(): void {
    for (const { instance } of this.services()) this.serve(instance);
  }

  /** Nest calls this last, once the server has answered its open requests. */
  onApplicationShutdown(): Promise<void> {
    this.isShutDown = true;
    return this.session.close();
  }

  private services(): { metatype: { prototype: unknown } | null; instance: unknown }[] {
    return [...this.modules.values()].flatMap((module) => [
      ...module.providers.values(),
      ...module.controllers.values(),
      ...module.injectables.values(),
    ]);
  }

  private serve(service: unknown): void {
    if (typeof service === 'object' && service !== null) provideSessions(service, (name) => this.find(name));
  }

  private find(name: string | undefined): Session | undefined {
    // A class outlives the application, and may next be used without one.
    if (this.isShutDown) return undefined;
    const token = getSessionToken(name);
    return [...this.modules.values()].map((module) => module.providers.get(token)?.instance).find(isSession);
  }
}
