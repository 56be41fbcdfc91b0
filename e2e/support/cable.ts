import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';

/** A TCP proxy on loopback in front of a test's server. Cutting it is what losing the network looks like to a client. */
export class Cable {
  url = '';
  readonly #sockets = new Set<Socket>();
  readonly #server = createServer((near) => this.#carry(near));
  readonly #port: number;
  #cut = false;

  private constructor(port: number) {
    this.#port = port;
  }

  static async to(serverUrl: string): Promise<Cable> {
    const cable = new Cable(Number(new URL(serverUrl).port));
    await once(cable.#server.listen(0, '127.0.0.1'), 'listening');
    cable.url = `http://127.0.0.1:${(cable.#server.address() as AddressInfo).port}`;
    return cable;
  }

  cut(): void {
    this.#cut = true;
    for (const socket of this.#sockets) socket.destroy();
  }

  mend(): void {
    this.#cut = false;
  }

  close(): void {
    this.cut();
    this.#server.close();
  }

  #carry(near: Socket): void {
    if (this.#cut) {
      near.destroy();
      return;
    }
    const far = connect(this.#port, '127.0.0.1');
    for (const [from, to] of [
      [near, far],
      [far, near],
    ] as const) {
      this.#sockets.add(from);
      from.setNoDelay().pipe(to);
      from.on('error', () => to.destroy());
      from.on('close', () => {
        this.#sockets.delete(from);
        to.destroySoon();
      });
    }
  }
}
