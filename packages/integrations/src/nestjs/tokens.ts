import { Inject, type InjectionToken } from '@nestjs/common';
import { generated, type MapperDefinition } from '../../../runtime/src/mapper.js';

const DEFAULT_NAME = 'default';

const namedMapperTokens = new WeakMap<object, Map<string, symbol>>();

/** The token of a session, for `overrideProvider`, `inject` and `app.get`. */
export function getSessionToken(name: string = DEFAULT_NAME): string {
  return `TybatisSession(${name})`;
}

/** The token of a mapper. On the default session that is the mapper's own generated value. */
export function getMapperToken<Mapper>(
  definition: MapperDefinition<Mapper>,
  session: string = DEFAULT_NAME,
): InjectionToken<Mapper> {
  const { name } = generated(definition);
  if (session === DEFAULT_NAME) return definition as InjectionToken<Mapper>;
  // By identity, since two files may each have a mapper of the same name.
  const tokens = namedMapperTokens.get(definition) ?? new Map<string, symbol>();
  const token = tokens.get(session) ?? Symbol(`${name}(${session})`);
  namedMapperTokens.set(definition, tokens.set(session, token));
  return token;
}

/** Injects a mapper that `TybatisModule.forFeature` provides. */
export function InjectMapper(
  definition: MapperDefinition<unknown>,
  session?: string,
): PropertyDecorator & ParameterDecorator {
  return Inject(getMapperToken(definition, session));
}

/** Injects the default session, or the one of that name. */
export function InjectSession(name?: string): PropertyDecorator & ParameterDecorator {
  return Inject(getSessionToken(name));
}
