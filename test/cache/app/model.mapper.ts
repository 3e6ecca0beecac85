export interface Versions {
  id: number;
  team: number;
  player: number;
}

/**
 * @Mapper
 * @Cache size=8
 */
export interface ModelReads {
  /** @Select SELECT p.id, t.version AS team, p.version AS player FROM player p JOIN team t ON t.id = p.team_id WHERE p.id = #{id} */
  joined(id: number): Promise<Versions[]>;
  /** @Select SELECT * FROM roster ORDER BY id */
  viewed(_id: number): Promise<Versions[]>;
  /** @Select SELECT id, version AS team, 0 AS player FROM team ORDER BY id */
  teams(_id: number): Promise<Versions[]>;
  /** @Select SELECT id, (SELECT max(version) FROM team) AS team, version AS player FROM player ORDER BY id */
  nested(_id: number): Promise<Versions[]>;
}

/** @Mapper */
export interface ModelWrites {
  /** @Update UPDATE team SET version = version + #{step} WHERE id = #{id} */
  team(id: number, step: number): Promise<void>;
  /** @Update UPDATE player SET version = version + #{step} WHERE id = #{id} */
  player(id: number, step: number): Promise<void>;
}
