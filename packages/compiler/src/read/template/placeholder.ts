import { didYouMean } from '../../model/problem.js';
import { type Location, locate, type SourceText, sliceText, trimText } from '../../model/source-text.js';
import type { ValueNode, ValueOptions } from '../../model/template.js';
import { Mistake } from './mistake.js';
import { type PathScope, parsePath } from './path.js';

const JDBC_TYPES =
  `ARRAY BIGINT BINARY BIT BLOB BOOLEAN CHAR CLOB CURSOR DATALINK DATE DATETIMEOFFSET DECIMAL DISTINCT DOUBLE FLOAT INTEGER
  JAVA_OBJECT LONGNVARCHAR LONGVARBINARY LONGVARCHAR NCHAR NCLOB NULL NUMERIC NVARCHAR OTHER REAL REF ROWID SMALLINT SQLXML
  STRUCT TIME TIME_WITH_TIMEZONE TIMESTAMP TIMESTAMP_WITH_TIMEZONE TINYINT UNDEFINED VARBINARY VARCHAR`.split(/\s+/);
const MODES = ['IN', 'OUT', 'INOUT'] as const;
const SHARED_OPTIONS = ['jdbcType', 'javaType', 'mode', 'numericScale', 'resultMap', 'typeHandler'];
const MYBATIS_OPTIONS = [...SHARED_OPTIONS, 'jdbcTypeName', 'property'];
const IBATIS_OPTIONS = [...SHARED_OPTIONS, 'nullValue', 'handler'];

/** Reads what stands inside a `#{}` or a `#...#`: a path and its options. Throws a `Mistake`. */
export function readPlaceholder(
  content: SourceText,
  at: Location,
  scope: PathScope,
  resolveAlias: (name: string) => string,
): ValueNode {
  const pathEnd = endOfPath(content.text);
  const expression = parsePath(sliceText(content, 0, pathEnd), scope);
  const ibatis = scope.notation === 'ibatis';
  const written = readOptions(sliceText(content, pathEnd), ibatis);
  const mode = oneOf(written.get('mode'), MODES, 'mode');
  const resultMap = written.get('resultMap');
  if (resultMap && (scope.notation === 'tag' || (mode ?? 'IN') === 'IN')) {
    const message = "Only an OUT parameter in XML takes the option 'resultMap'.";
    throw new Mistake({ code: 'TB1104', at: locate(resultMap), message });
  }
  const [javaType, typeHandler] = [written.get('javaType'), written.get('typeHandler') ?? written.get('handler')];
  const options: ValueOptions = {
    // iBATIS lets a driver's own type names through.
    jdbcType: ibatis ? written.get('jdbcType')?.text : oneOf(written.get('jdbcType'), JDBC_TYPES, 'jdbcType'),
    javaType: javaType && resolveAlias(javaType.text),
    typeHandler: typeHandler && resolveAlias(typeHandler.text),
    nullValue: written.get('nullValue')?.text,
    mode,
    resultMap,
  };
  return { kind: 'value', at, expression, options };
}

function endOfPath(text: string): number {
  let depth = 0;
  for (let index = 0; index < text.length; index++) {
    const mark = text.charAt(index);
    if ('[{('.includes(mark)) depth++;
    else if (']})'.includes(mark)) depth--;
    else if (depth === 0 && ',:'.includes(mark)) return index;
  }
  return text.length;
}

/** `:TYPE`, in iBATIS `:TYPE:nullValue`, and `, name=value`. */
function readOptions(source: SourceText, ibatis: boolean): Map<string, SourceText> {
  const options = new Map<string, SourceText>();
  const known = ibatis ? IBATIS_OPTIONS : MYBATIS_OPTIONS;
  const part = (start: number, end: number): SourceText => trimText(sliceText(source, start, end));
  const sentinel = ibatis && /^:[^:,]*:/.exec(source.text)?.[0].length;
  if (sentinel) return options.set('jdbcType', part(1, sentinel - 1)).set('nullValue', sliceText(source, sentinel));
  for (const { 0: text, index } of source.text.matchAll(/[:,][^,]*/g)) {
    const end = index + text.length;
    if (text.startsWith(':')) options.set('jdbcType', part(index + 1, end));
    else if (text.trim() !== ',') {
      const equals = text.includes('=') ? index + text.indexOf('=') : end;
      const name = part(index + 1, equals);
      oneOf(name, known, 'option');
      if (equals === end) {
        throw new Mistake({ code: 'TB1104', at: locate(name), message: `The option '${name.text}' has no value.` });
      }
      options.set(name.text, part(equals + 1, end));
    }
  }
  return options;
}

function oneOf<T extends string>(value: SourceText | undefined, allowed: readonly T[], what: string): T | undefined {
  if (!value) return undefined;
  const found = allowed.find((name) => name === value.text);
  if (found) return found;
  const message = `Unknown ${what} '${value.text}'.`;
  const longer = allowed.find((name) => name.toUpperCase().startsWith(value.text.toUpperCase()));
  throw new Mistake({
    code: 'TB1104',
    at: locate(value),
    message,
    suggestion: didYouMean(longer ?? value.text, allowed),
  });
}
