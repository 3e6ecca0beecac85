import { mybatis } from './orchard.js';

const COLUMNS = [
  ['id', 'id', 'BIGINT'],
  ['label', 'label', 'VARCHAR'],
  ['unit_price', 'unitPrice', 'DECIMAL'],
  ['sealed', 'sealed', 'BIT'],
  ['filled_at', 'filledAt', 'TIMESTAMP'],
  ['photo', 'photo', 'LONGVARBINARY'],
] as const;

type Column = (typeof COLUMNS)[number];

const each = (columns: readonly Column[], write: (column: Column) => string, separator = '') =>
  columns.map(write).join(separator);
const bound = ([, property, type]: Column, prefix = '') => `#{${prefix}${property},jdbcType=${type}}`;
const mapped = ([column, property, type]: Column) =>
  `<${column === 'id' ? 'id' : 'result'} column="${column}" jdbcType="${type}" property="${property}"/>`;
const whenGiven = (column: Column, sql: string, prefix = '') => `<if test="${prefix}${column[1]} != null">${sql},</if>`;

const criteria = (id: string, collection: string) => `
  <sql id="${id}"><where>
    <foreach collection="${collection}" item="criteria" separator="or"><if test="criteria.valid">
      <trim prefix="(" prefixOverrides="and" suffix=")"><foreach collection="criteria.criteria" item="criterion"><choose>
        <when test="criterion.noValue">and \${criterion.condition}</when>
        <when test="criterion.singleValue">and \${criterion.condition} #{criterion.value}</when>
        <when test="criterion.betweenValue">and \${criterion.condition} #{criterion.value} and #{criterion.secondValue}</when>
        <when test="criterion.listValue">and \${criterion.condition}
          <foreach close=")" collection="criterion.value" item="listItem" open="(" separator=",">#{listItem}</foreach>
        </when>
      </choose></foreach></trim>
    </if></foreach>
  </where></sql>`;

/** A file for a table like `jar`, laid out as MyBatis Generator lays out its own. `more` is what people add by hand. */
export function generatedMapper(model: string, table: string, more = ''): string {
  const [base, blobs, given] = [COLUMNS.slice(0, -1), COLUMNS.slice(-1), COLUMNS.slice(1)];
  const [row, example] = [`app.model.${model}`, `app.model.${model}Example`];
  const where = (id: string) => `<if test="_parameter != null"><include refid="${id}"/></if>`;
  const byExample = (id: string, map: string, columns: string) => `
    <select id="${id}" parameterType="${example}" resultMap="${map}">
      select <if test="distinct">distinct</if> ${columns} from ${table} ${where('Example_Where_Clause')}
      <if test="orderByClause != null">order by \${orderByClause}</if>
    </select>`;
  const all = '<include refid="Base_Column_List"/>, <include refid="Blob_Column_List"/>';
  return mybatis(
    `app.dao.${model}Mapper`,
    `
    <resultMap id="BaseResultMap" type="${row}">${each(base, mapped)}</resultMap>
    <resultMap extends="BaseResultMap" id="ResultMapWithBLOBs" type="${row}">${each(blobs, mapped)}</resultMap>
    ${criteria('Example_Where_Clause', 'oredCriteria')}
    ${criteria('Update_By_Example_Where_Clause', 'example.oredCriteria')}
    <sql id="Base_Column_List">${each(base, ([column]) => column, ', ')}</sql>
    <sql id="Blob_Column_List">photo</sql>
    ${byExample('selectByExampleWithBLOBs', 'ResultMapWithBLOBs', all)}
    ${byExample('selectByExample', 'BaseResultMap', '<include refid="Base_Column_List"/>')}
    <select id="selectByPrimaryKey" parameterType="java.lang.Long" resultMap="ResultMapWithBLOBs">
      select ${all} from ${table} where id = #{id,jdbcType=BIGINT}
    </select>
    <delete id="deleteByExample" parameterType="${example}">delete from ${table} ${where('Example_Where_Clause')}</delete>
    <insert id="insertSelective" keyColumn="id" keyProperty="id" parameterType="${row}" useGeneratedKeys="true">
      insert into ${table}
      <trim prefix="(" suffix=")" suffixOverrides=",">${each(given, (column) => whenGiven(column, column[0]))}</trim>
      <trim prefix="values (" suffix=")" suffixOverrides=",">${each(given, (column) => whenGiven(column, bound(column)))}</trim>
    </insert>
    <select id="countByExample" parameterType="${example}" resultType="java.lang.Long">
      select count(*) from ${table} ${where('Example_Where_Clause')}
    </select>
    <update id="updateByExampleSelective" parameterType="map">
      update ${table}
      <set>${each(COLUMNS, (column) => whenGiven(column, `${column[0]} = ${bound(column, 'row.')}`, 'row.'))}</set>
      <if test="example != null"><include refid="Update_By_Example_Where_Clause"/></if>
    </update>
    <update id="updateByPrimaryKeySelective" parameterType="${row}">
      update ${table} <set>${each(given, (column) => whenGiven(column, `${column[0]} = ${bound(column)}`))}</set>
      where id = #{id,jdbcType=BIGINT}
    </update>
    ${more}`,
  );
}
