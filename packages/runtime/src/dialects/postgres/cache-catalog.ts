/** The facts that `Catalog` reads. */
export const catalogSql = `
  WITH spaces AS (SELECT oid, nspname::text FROM pg_namespace WHERE nspname NOT IN ('pg_catalog', 'information_schema')),
  relations AS (
    SELECT c.oid, c.relname::text AS name, c.relkind, c.relrowsecurity, c.relhasrules
    FROM pg_class c JOIN spaces s ON s.oid = c.relnamespace WHERE c.relkind IN ('r', 'p', 'm', 'f', 'v')),
  links AS (
    SELECT conrelid AS target, confrelid AS source FROM pg_constraint
      WHERE contype = 'f' AND (confdeltype NOT IN ('a', 'r') OR confupdtype NOT IN ('a', 'r'))
    UNION ALL SELECT inhrelid, inhparent FROM pg_inherits
    UNION ALL SELECT inhparent, inhrelid FROM pg_inherits)
  SELECT 'schema'::text, nspname, ''::text FROM spaces
  UNION ALL SELECT 'table', name, '' FROM relations WHERE relkind <> 'v'
  UNION ALL SELECT 'view', name, pg_get_viewdef(oid) FROM relations WHERE relkind = 'v'
  UNION ALL SELECT 'columns', name, (SELECT string_agg(attname || ' ' || atttypid || ' ' || atttypmod, ',' ORDER BY attnum)
    FROM pg_attribute WHERE attrelid = r.oid AND attnum > 0 AND NOT attisdropped) FROM relations r
  UNION ALL SELECT 'unknowable', name, '' FROM relations WHERE relkind = 'f' OR relrowsecurity
  UNION ALL SELECT 'trigger', name, '' FROM relations r
    WHERE relhasrules OR relkind = 'f' OR EXISTS (SELECT FROM pg_trigger WHERE tgrelid = r.oid AND NOT tgisinternal)
  UNION ALL SELECT 'follows', t.name, s.name FROM links JOIN relations t ON t.oid = target JOIN relations s ON s.oid = source
  UNION ALL SELECT CASE p.provolatile WHEN 'v' THEN 'volatile' ELSE 'function' END, p.proname::text,
      CASE WHEN p.provolatile = 'v' AND l.lanname IN ('sql', 'plpgsql') THEN p.prosrc ELSE '' END
    FROM pg_proc p JOIN spaces s ON s.oid = p.pronamespace JOIN pg_language l ON l.oid = p.prolang
    WHERE p.prorettype <> 'trigger'::regtype AND NOT (p.provolatile = 'i' AND EXISTS (
      SELECT FROM pg_depend WHERE classid = 'pg_proc'::regclass AND objid = p.oid AND deptype = 'e'))`;
