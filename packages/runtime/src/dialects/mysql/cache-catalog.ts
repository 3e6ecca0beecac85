/** The facts that `Catalog` reads. A view or function whose definition is hidden from this user comes with an empty one. */
export const catalogSql = `
  SELECT 'schema', CAST(DATABASE() AS BINARY), CAST('' AS BINARY)
  UNION ALL SELECT 'partial', '', ''
  UNION ALL SELECT 'table', CAST(table_name AS BINARY), ''
    FROM information_schema.tables WHERE table_schema = DATABASE() AND table_type <> 'VIEW'
  UNION ALL SELECT 'view', CAST(table_name AS BINARY), CAST(view_definition AS BINARY)
    FROM information_schema.views WHERE table_schema = DATABASE()
  UNION ALL SELECT 'columns', CAST(table_name AS BINARY), CAST(concat_ws(' ', column_name, column_type) AS BINARY)
    FROM information_schema.columns WHERE table_schema = DATABASE()
  UNION ALL SELECT 'trigger', CAST(event_object_table AS BINARY), ''
    FROM information_schema.triggers WHERE event_object_schema = DATABASE()
  UNION ALL SELECT 'follows', CAST(table_name AS BINARY), CAST(referenced_table_name AS BINARY)
    FROM information_schema.referential_constraints WHERE constraint_schema = DATABASE()
      AND (delete_rule NOT IN ('NO ACTION', 'RESTRICT') OR update_rule NOT IN ('NO ACTION', 'RESTRICT'))
  UNION ALL SELECT 'volatile', CAST(routine_name AS BINARY), CAST(routine_definition AS BINARY)
    FROM information_schema.routines WHERE routine_schema = DATABASE() AND routine_type = 'FUNCTION'`;
