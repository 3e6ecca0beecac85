/** A select-list item: its SQL, the property that it fills (dotted when nested), and that property's type. */
export type Selected = readonly [sql: string, property: string, type: string];

/** A statement in parts, each of which is a line of its own. Names are in snake case, as on PostgreSQL. */
export interface Sound {
  before?: string[];
  /** A sole item with no property is a single value. Properties under `list.` make an array, any others an object or null. */
  select?: Selected[];
  lines: string[];
  parameters?: Record<string, string>;
}

const TEXT = 'string | null';

export const SOUND: Sound[] = [
  {
    select: [
      ['track_id', 'trackId', 'number'],
      ['name', 'name', 'string'],
      ['composer', 'composer', TEXT],
      ['bytes', 'bytes', 'number | null'],
      ['unit_price', 'unitPrice', 'number'],
    ],
    lines: ['FROM track', 'WHERE album_id = #{albumId}', 'ORDER BY milliseconds'],
    parameters: { albumId: 'number' },
  },
  {
    select: [
      ['i.invoice_id AS id', 'id', 'number'],
      ['i.invoice_date AS issued', 'issued', 'Date'],
      ['i.billing_state AS region', 'region', TEXT],
      ['c.last_name AS buyer', 'buyer', 'string'],
    ],
    lines: [
      'FROM invoice i',
      'JOIN customer c ON c.customer_id = i.customer_id',
      'WHERE i.invoice_date BETWEEN #{since}',
      'AND #{until}',
      'AND c.country = #{country}',
    ],
    parameters: { since: 'Date', until: 'Date', country: 'string' },
  },
  {
    select: [
      ['ar.artist_id AS id', 'id', 'number'],
      ['ar.name', 'name', TEXT],
      ['al.album_id AS "list.id"', 'list.id', 'number'],
      ['al.title AS "list.title"', 'list.title', 'string'],
    ],
    lines: ['FROM artist ar', 'LEFT JOIN album al ON al.artist_id = ar.artist_id', 'WHERE ar.artist_id IN (#{ids})'],
    parameters: { ids: 'number[]' },
  },
  {
    select: [
      ['e.employee_id AS id', 'id', 'number'],
      ['e.hire_date AS hired', 'hired', 'Date | null'],
      ['b.employee_id AS "boss.id"', 'boss.id', 'number'],
      ['b.last_name AS "boss.surname"', 'boss.surname', 'string'],
      ['b.phone AS "boss.phone"', 'boss.phone', TEXT],
    ],
    lines: ['FROM employee e', 'LEFT JOIN employee b ON b.employee_id = e.reports_to'],
  },
  {
    select: [['count(*)', '', 'number']],
    lines: ['FROM invoice_line', 'WHERE quantity >= #{least}'],
    parameters: { least: 'number' },
  },
  {
    select: [['company', '', 'string']],
    lines: ['FROM customer', 'WHERE company IS NOT NULL', 'AND support_rep_id = #{rep}'],
    parameters: { rep: 'number' },
  },
  {
    select: [
      ['g.name AS kind', 'kind', TEXT],
      ['count(*) AS tracks', 'tracks', 'number'],
      ['coalesce(sum(t.bytes), 0) AS weight', 'weight', 'number'],
    ],
    lines: ['FROM genre g', 'LEFT JOIN track t ON t.genre_id = g.genre_id', 'GROUP BY g.name'],
  },
  {
    before: ['WITH sales AS (', 'SELECT track_id, sum(quantity) AS sold', 'FROM invoice_line', 'GROUP BY track_id)'],
    select: [
      ['t.name', 'name', 'string'],
      ['s.sold AS copies', 'copies', 'number | null'],
      ['m.media_type_id AS medium', 'medium', 'number'],
    ],
    lines: [
      'FROM track t',
      'JOIN media_type m ON m.media_type_id = t.media_type_id',
      'LEFT JOIN sales s ON s.track_id = t.track_id',
    ],
  },
  {
    select: [
      ['x.title AS heading', 'heading', TEXT],
      ['x.artist_id AS performer', 'performer', 'number'],
    ],
    lines: [
      'FROM (SELECT al.title, ar.artist_id',
      'FROM artist ar',
      'LEFT JOIN album al ON al.artist_id = ar.artist_id) x',
    ],
  },
  {
    select: [
      ['email AS contact', 'contact', TEXT],
      ['first_name AS given', 'given', 'string'],
    ],
    lines: ['FROM customer', 'UNION SELECT email, first_name', 'FROM employee', 'WHERE birth_date > #{born}'],
    parameters: { born: 'Date' },
  },
  {
    select: [
      ['t.track_id AS id', 'id', 'number'],
      ['t.name', 'name', 'string'],
      ['t.genre_id AS style', 'style', 'number | null'],
    ],
    lines: [
      'FROM track t',
      '<if test="album != null">',
      'JOIN album al ON al.album_id = t.album_id',
      '</if> <where>',
      '<if test="album != null">AND al.title = #{album}</if>',
      '<if test="writer != null">AND t.composer = #{writer}</if>',
      '<if test="shortest != null">AND t.milliseconds >= #{shortest}</if>',
      '<if test="lists != null and lists.size() > 0">AND t.track_id IN (SELECT p.track_id',
      'FROM playlist_track p',
      'WHERE p.playlist_id IN <foreach collection="lists" item="one" open="(" separator="," close=")">#{one}</foreach>)</if>',
      '</where>',
      'ORDER BY ${sort}',
    ],
    parameters: {
      album: TEXT,
      writer: TEXT,
      shortest: 'number | null',
      lists: 'number[] | null',
      sort: "'milliseconds' | 'unit_price'",
    },
  },
  {
    select: [
      ['customer_id', 'customerId', 'number'],
      ['city', 'city', TEXT],
    ],
    lines: [
      'FROM customer',
      'WHERE <choose>',
      '<when test="mail != null">email = #{mail}</when>',
      '<when test="zip != null">postal_code = #{zip}</when>',
      '<otherwise>fax IS NULL</otherwise>',
      '</choose>',
    ],
    parameters: { mail: TEXT, zip: TEXT },
  },
  {
    lines: [
      'INSERT INTO invoice (invoice_id, customer_id,',
      'invoice_date, total',
      '<if test="town != null">, billing_city</if>)',
      'VALUES (#{id},',
      '#{buyer},',
      '#{issued},',
      '0 <if test="town != null">, #{town}</if>)',
    ],
    parameters: { id: 'number', buyer: 'number', issued: 'Date', town: TEXT },
  },
  {
    lines: [
      'UPDATE employee <set>',
      '<if test="job != null">title = #{job},</if>',
      '<if test="hired != null">hire_date = #{hired},</if>',
      '<if test="boss != null">reports_to = #{boss},</if>',
      '</set>',
      'WHERE employee_id = #{id}',
    ],
    parameters: { job: TEXT, hired: 'Date | null', boss: 'number | null', id: 'number' },
  },
  {
    lines: [
      'DELETE FROM playlist_track',
      'WHERE playlist_id IN (SELECT p.playlist_id',
      'FROM playlist p',
      'WHERE p.name = #{called})',
    ],
    parameters: { called: 'string' },
  },
];
