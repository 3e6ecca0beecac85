export interface Transfer {
  id: number;
  payer: number;
  payee: number;
  amount: number;
}

/** @Mapper */
export interface LedgerMapper {
  /** @Update UPDATE account SET balance = balance + #{amount} WHERE id = #{id} */
  add(id: number, amount: number): Promise<void>;

  /** @Insert INSERT INTO transfer (id, payer, payee, amount) VALUES (#{id}, #{payer}, #{payee}, #{amount}) */
  record(transfer: Transfer): Promise<void>;

  /** @Select SELECT balance FROM account ORDER BY id */
  balances(): Promise<number[]>;

  /** @Select SELECT * FROM transfer */
  transfers(): AsyncIterable<Transfer>;
}
