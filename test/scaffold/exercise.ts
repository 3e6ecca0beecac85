import { expect } from 'vitest';

/** The same values with bytes as plain arrays, so that a Buffer equals a Uint8Array. */
export function plain(row: object): object {
  return Object.fromEntries(
    Object.entries(row).map(([name, value]) => [name, value instanceof Uint8Array ? [...value] : value]),
  );
}

/**
 * Calls every method of a table's mapper, checks what each does, and leaves the table as it was. `row` is not in the
 * table yet, and `identity` names the properties that tell it from every other row.
 */
export async function exercise(mapper: any, row: Record<string, unknown>, identity: string[]): Promise<void> {
  const called = new Set<string>();
  const call = (method: string, ...args: unknown[]) => {
    called.add(method);
    return mapper[method](...args);
  };
  const example = { where: Object.fromEntries(identity.map((name) => [name, { eq: row[name] }])) };
  const key = identity.length > 1 ? row : row[identity[0]!];
  const expectStored = async () => {
    const rows = await call(mapper.selectByExampleWithBLOBs ? 'selectByExampleWithBLOBs' : 'selectByExample', example);
    expect(rows.map(plain)).toEqual([plain(row)]);
  };

  await call('insert', row);
  await expectStored();
  expect(await call('selectByExample', example)).toHaveLength(1);
  expect(await call('countByExample', example)).toBe(1);
  for (const method of ['updateByPrimaryKey', 'updateByExample'].flatMap((name) => [
    name,
    `${name}WithBLOBs`,
    `${name}Selective`,
  ])) {
    if (mapper[method]) expect(await call(method, row, example), method).toBe(1);
  }
  await expectStored();
  expect(await call('deleteByExample', example)).toBe(1);

  await call('insertSelective', row);
  await expectStored();
  if (mapper.selectByPrimaryKey) {
    expect(plain(await call('selectByPrimaryKey', key))).toEqual(plain(row));
    expect(await call('deleteByPrimaryKey', key)).toBe(1);
    expect(await call('selectByPrimaryKey', key)).toBeNull();
  } else await call('deleteByExample', example);
  expect(await call('countByExample', example)).toBe(0);
  expect([...called].sort()).toEqual(methodsOf(mapper));
}

export function methodsOf(mapper: any): string[] {
  return Object.keys(mapper)
    .filter((name) => typeof mapper[name] === 'function')
    .sort();
}
