import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';

interface Trap {
  text: string;
  /** `before` the server gets the message, or `after` it has answered. */
  moment: 'before' | 'after';
}

/** A loopback proxy in front of a test database, which can cut or freeze its connections. */
export class FaultyProxy {
  url = '';
  private readonly sockets = new Set<Socket>();
  private readonly server = createServer((client) => this.accept(client));
  private trap: Trap | undefined;
  private port = 0;

  constructor(private readonly target: URL) {}

  async start(): Promise<void> {
    await once(this.server.listen(this.port, '127.0.0.1'), 'listening');
    this.port = (this.server.address() as AddressInfo).port;
    this.url = Object.assign(new URL(this.target), { host: `127.0.0.1:${this.port}` }).href;
  }

  async stop(): Promise<void> {
    this.cutAll();
    await new Promise((resolve) => this.server.close(resolve));
  }

  /** Cuts the next connection whose client sends this text. */
  cutAt(text: string, moment: Trap['moment']): void {
    this.trap = { text, moment };
  }

  cutAll(): void {
    for (const socket of this.sockets) socket.destroy();
  }

  /** The connections that are open now pass nothing more on, as when a network drops packets. */
  freeze(): void {
    for (const socket of this.sockets) socket.removeAllListeners('data');
  }

  private accept(client: Socket): void {
    const server = connect(
      Number(this.target.port || (this.target.protocol === 'mysql:' ? 3306 : 5432)),
      this.target.hostname,
    );
    const cut = () => {
      for (const socket of [client, server]) this.sockets.delete(socket.destroy());
    };
    let cutsAtAnswer = false;
    for (const socket of [client, server]) this.sockets.add(socket.setNoDelay().on('error', cut));
    client.on('close', cut);
    server.on('end', () => client.end());
    client.on('data', (data) => {
      if (this.trap && data.includes(this.trap.text)) {
        cutsAtAnswer = this.trap.moment === 'after';
        this.trap = undefined;
        if (!cutsAtAnswer) return cut();
      }
      server.write(data);
    });
    server.on('data', (data) => {
      if (cutsAtAnswer) return cut();
      if (client.write(data)) return;
      server.pause();
      client.once('drain', () => server.resume());
    });
  }
}
