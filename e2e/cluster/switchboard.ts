import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';

const BINARY = 2;

/** The length of the WebSocket frame that these bytes start with, if all of it is there. */
function frameLength(bytes: Buffer): number | undefined {
  if (bytes.length < 2) return undefined;
  const [short, mask] = [bytes[1] & 0x7f, bytes[1] & 0x80 ? 4 : 0];
  const header = short === 126 ? 4 : short === 127 ? 10 : 2;
  if (bytes.length < header) return undefined;
  const payload = short === 126 ? bytes.readUInt16BE(2) : short === 127 ? Number(bytes.readBigUInt64BE(2)) : short;
  return bytes.length >= header + mask + payload ? header + mask + payload : undefined;
}

/** A TCP proxy on loopback that deals connections out to a test's servers, cuts them, and loses WebSocket messages. */
export class Switchboard {
  url = '';
  /** The share of messages that vanish, in each direction. */
  loss = 0;
  lost = 0;
  readonly #ports: number[];
  readonly #random: () => number;
  readonly #calls = new Set<Socket>();
  readonly #server = createServer((near) => void this.#put(near));
  #turn = 0;

  private constructor(ports: number[], random: () => number) {
    this.#ports = ports;
    this.#random = random;
  }

  static async to(urls: string[], random: () => number): Promise<Switchboard> {
    const board = new Switchboard(
      urls.map((url) => Number(new URL(url).port)),
      random,
    );
    await once(board.#server.listen(0, '127.0.0.1'), 'listening');
    board.url = `http://127.0.0.1:${(board.#server.address() as AddressInfo).port}`;
    return board;
  }

  cut(share = 1): void {
    for (const near of this.#calls) if (this.#random() < share) near.destroy();
  }

  close(): void {
    this.cut();
    this.#server.close();
  }

  async #put(near: Socket): Promise<void> {
    near.on('error', () => near.destroy());
    const first = this.#turn++;
    for (let tries = 0; tries < this.#ports.length; tries++) {
      const far = connect(this.#ports[(first + tries) % this.#ports.length], '127.0.0.1');
      if (!(await once(far, 'connect').catch(() => false))) continue;
      if (near.destroyed) return void far.destroy();
      this.#calls.add(near.on('close', () => this.#calls.delete(near)));
      this.#carry(near, far);
      this.#carry(far, near);
      return;
    }
    near.destroy();
  }

  #carry(from: Socket, to: Socket): void {
    let held = Buffer.alloc(0);
    let kind: 'unknown' | 'socket' | 'http' = 'unknown';
    from.setNoDelay().on('error', () => to.destroy());
    from.on('close', () => to.destroySoon());
    from.on('data', (chunk: Buffer) => {
      held = Buffer.concat([held, chunk]);
      const pass = (length: number, lose = false): void => {
        if (lose) this.lost++;
        else to.write(held.subarray(0, length));
        held = held.subarray(length);
      };
      if (kind === 'unknown') {
        const end = held.indexOf('\r\n\r\n');
        if (end < 0) return;
        kind = /upgrade: websocket/i.test(held.toString('latin1', 0, end)) ? 'socket' : 'http';
        pass(end + 4);
      }
      if (kind === 'http') pass(held.length);
      for (let length = frameLength(held); length !== undefined; length = frameLength(held)) {
        pass(length, this.loss > 0 && (held[0] & 0x0f) === BINARY && this.#random() < this.loss);
      }
    });
  }
}
