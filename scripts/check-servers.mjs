// Fails at once, and by name, when a server that the tests need cannot be reached.
import { once } from 'node:events';
import { connect } from 'node:net';

const DEFAULT_PORTS = { TYBATIS_TEST_POSTGRES: 5432, TYBATIS_TEST_MYSQL: 3306, TYBATIS_TEST_REDIS: 6379 };

for (const [variable, defaultPort] of Object.entries(DEFAULT_PORTS)) {
  const { hostname, port } = new URL(process.env[variable]);
  const address = `${hostname}:${port || defaultPort}`;
  const socket = connect(Number(port || defaultPort), hostname.replace(/^\[|\]$/g, ''));
  try {
    await once(socket, 'connect', { signal: AbortSignal.timeout(5000) });
    console.log(`${variable}: ${address} answers`);
  } catch (error) {
    console.error(`${variable}: cannot reach ${address} (${error.code})`);
    process.exitCode = 1;
  } finally {
    socket.destroy();
  }
}
