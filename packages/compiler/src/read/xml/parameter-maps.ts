import type { Location, SourceText } from '../../model/source-text.js';
import type { ValueOptions } from '../../model/template.js';
import type { Declaration } from './document.js';
import type { Scope } from './scope.js';

export interface ParameterMap {
  readonly at: Location;
  readonly javaType: string | undefined;
  readonly entries: { property: SourceText; options: ValueOptions }[];
}

export function readParameterMap({ element }: Declaration, scope: Scope): ParameterMap {
  const map = scope.open(element);
  const entries = map.children.flatMap((parameter) => {
    const { attributes } = scope.open(parameter);
    attributes.noEffect('typeName', 'it is a hint to JDBC');
    for (const name of ['numericScale', 'scale']) attributes.noEffect(name, "the database's own scale is kept");
    const property = attributes.required('property');
    const options: ValueOptions = {
      jdbcType: attributes.text('jdbcType'),
      javaType: scope.classAttribute(attributes, 'javaType'),
      typeHandler: scope.classAttribute(attributes, 'typeHandler'),
      resultMap: attributes.source('resultMap'),
      nullValue: attributes.exact('nullValue'),
      mode: attributes.choice('mode', ['IN', 'OUT', 'INOUT']),
    };
    return property ? [{ property, options }] : [];
  });
  const javaType = scope.classAttribute(map.attributes, scope.document.notation === 'ibatis' ? 'class' : 'type');
  return { at: element.at, javaType, entries };
}
