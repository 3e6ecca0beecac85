import { type Protocol, runOnce, type Wire } from './wire.js';

const GUARD = 'tybatis_guard';

/**
 * Writes messages that may fail without aborting the transaction, if `leaveGuard` follows. They change no rows, so the
 * savepoint takes no transaction ID, and it shares their round trip.
 */
export function underGuard(protocol: Protocol, write: () => void): void {
  runOnce(protocol, `SAVEPOINT ${GUARD}`);
  write();
  runOnce(protocol, `RELEASE ${GUARD}`);
}

/** After a failure under the guard. Says whether the transaction can go on. */
export async function leaveGuard(wire: Wire): Promise<boolean> {
  const { error } = await wire.attempt((protocol) => {
    runOnce(protocol, `ROLLBACK TO ${GUARD}`);
    runOnce(protocol, `RELEASE ${GUARD}`);
  });
  return !error;
}
