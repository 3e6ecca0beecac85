/** The facts that `Catalog` reads. No trigger or foreign key reaches these tables from an attached database. */
export const catalogSql = `
  WITH objects AS (SELECT * FROM sqlite_master UNION ALL SELECT * FROM sqlite_temp_master)
  SELECT 'schema', 'main', '' UNION ALL SELECT 'schema', 'temp', ''
  UNION ALL SELECT type, tbl_name, CASE type WHEN 'view' THEN sql ELSE '' END FROM objects WHERE type <> 'index'
  UNION ALL SELECT 'columns', name, sql FROM objects WHERE type IN ('table', 'view')
  UNION ALL SELECT 'unknowable', name, '' FROM objects WHERE type = 'table' AND (rootpage = 0 OR name LIKE 'sqlite%')
  UNION ALL SELECT 'follows', child.name, link."table" FROM objects child, pragma_foreign_key_list(child.name) link
    WHERE child.type = 'table'
      AND (link.on_delete NOT IN ('NO ACTION', 'RESTRICT') OR link.on_update NOT IN ('NO ACTION', 'RESTRICT'))`;
