import { simpleName } from '../../../compiler/src/check/value.js';
import { isJavaCollection } from '../../../compiler/src/read/xml/mappings.js';
import { modelName } from '../tables/naming.js';
import { isJavaMap, javaScalar } from './scalars.js';

const NOISE = /^(?:Select|Find|Get|Query|Load|ResultMap)(?=\p{Lu})|(?<!With|Via)(?:ResultMap|Result)$/gu;

/** The class, if it is one of the application's own. */
export function beanOf(javaType: string | undefined): string | undefined {
  return javaScalar(javaType) || isJavaMap(javaType) || isJavaCollection(javaType) ? undefined : javaType;
}

/** An id as a type's name, with its own capitals kept: `find-by-ID` gives `FindByID`. */
export function typeName(id: string): string {
  const words = id.split(/[^\p{ID_Continue}]|\p{Pc}/u).filter(Boolean);
  const name = words.map((word) => word.replace(/^./u, (letter) => letter.toUpperCase())).join('');
  return /^\p{ID_Start}/u.test(name) ? name : modelName(name);
}

/** Names for what a result map gives: its class's, and for when that is taken, some with its id. */
export function resultNames(javaType: string | undefined, id: string): string[] {
  const whole = typeName(simpleName(id));
  const own = whole.replace(NOISE, '');
  const bean = beanOf(javaType);
  if (!bean) return [`${own}Row`];
  const name = typeName(simpleName(bean));
  return [name, ...[own, whole].map((part) => (part.includes(name) ? part : name + part))];
}

/** The same for a statement's `resultType`. */
export function rowNames(javaType: string | undefined, id: string): string[] {
  const [name = '', qualified] = resultNames(javaType, id);
  return qualified ? [name, `${name}Row`, `${qualified}Row`] : [name];
}

/** Whether a name, up to any `By` or `For`, speaks of several things. */
export function isPlural(name: string): boolean {
  const head = typeName(name).replace(/(?<=.)(?:By|For|With|Via|Of|In|From|Using|As)(?=\p{Lu}).*/u, '');
  return /(?:(?<![sui])s|List|Array|(?<=.)Set|Collection|Children|People)$|(?:All|List|Many)(?![a-z])/.test(head);
}
