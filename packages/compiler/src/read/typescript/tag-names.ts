export const SQL_TAGS = ['Select', 'Insert', 'Update', 'Delete', 'Procedure'];

const EITHER = ['Timeout', 'Cache', 'FlushOn', 'AllowRawSql', 'AllRows'];
const CONVERSIONS = ['Json', 'Enum', 'Handler'];

/** The tags that mean something on each kind of declaration. */
export const TAGS_BY_PLACE = {
  interface: ['Mapper', 'Xml', ...EITHER],
  method: [...SQL_TAGS, 'GeneratedKey', 'Batch', 'MapKey', 'Result', 'Validate', 'NotNull', 'Unchecked', ...EITHER],
  property: ['Column', 'Id', ...CONVERSIONS],
  type: CONVERSIONS,
};

export type Place = keyof typeof TAGS_BY_PLACE;

/** Read by `tybatis scaffold` and `tybatis migration`. They may stand anywhere. */
export const TOOL_TAGS =
  'Generated Table Index Unique AutoIncrement Length Precision SqlType Default Computed Ignore'.split(' ');

export const KNOWN_TAGS: ReadonlySet<string> = new Set([...Object.values(TAGS_BY_PLACE).flat(), ...TOOL_TAGS]);

/** JSDoc's and TSDoc's block tags, except `@var`, which is SQL. */
export const JSDOC_TAGS: ReadonlySet<string> = new Set(
  `abstract access alias alpha arg argument async augments author beta borrows callback category class classdesc constant
  constructor constructs copyright default defaultValue deprecated desc description enum event example exception
  experimental exports extends external file fileoverview fires function generator global group hidden hideconstructor
  ignore implements import inheritDoc inheritdoc inner instance interface internal kind lends license link listens member
  memberof method mixes mixin module name namespace note overload override package packageDocumentation param private
  privateRemarks prop property protected public readonly remarks requires return returns satisfies sealed see since static
  summary template this throws todo tutorial type typeParam typedef variation version virtual yield yields`.split(
    /\s+/,
  ),
);
