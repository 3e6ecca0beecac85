/** @Mapper */
export interface AccountMapper {
  /** @Select SELECT balance FROM account ORDER BY id */
  balances(): Promise<number[]>;

  /** @Update UPDATE account SET balance = balance + #{amount} WHERE id = #{id} */
  add(id: number, amount: number): Promise<void>;
}
