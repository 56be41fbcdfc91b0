import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';
import type { Rooms } from '../live/rooms.ts';

const SECONDS = [0.001, 0.005, 0.025, 0.1, 0.5, 2.5, 10];

/** What Prometheus is told. No label holds a name, an id or an address. */
export class Metrics {
  readonly registry = new Registry();
  readonly #own = { registers: [this.registry] };
  readonly requests = new Histogram({
    ...this.#own,
    name: 'touchline_request_seconds',
    help: 'Until an HTTP request is answered',
    labelNames: ['method', 'route', 'status'],
    buckets: SECONDS,
  });
  readonly receipts = new Histogram({
    ...this.#own,
    name: 'touchline_receipt_seconds',
    help: 'From a client asking whether its edits are on disk until they are',
    buckets: SECONDS,
  });
  readonly updates = new Counter({
    ...this.#own,
    name: 'touchline_updates_total',
    help: 'Updates that came over sockets, by what became of them',
    labelNames: ['outcome'],
  });

  /** Starts sampling the process, which costs a little, so only a server that is scraped does. */
  watch(rooms: Rooms): void {
    collectDefaultMetrics({ register: this.registry });
    const gauge = (name: string, help: string, read: () => number): Gauge =>
      new Gauge({
        ...this.#own,
        name: `touchline_${name}`,
        help,
        collect(): void {
          this.set(read());
        },
      });
    gauge('rooms', 'Documents that are open', () => rooms.counts.rooms);
    gauge('connections', 'Connections to them', () => rooms.counts.connections);
    gauge('log_stalled', '1 while edits cannot be saved', () => Number(rooms.stalled));
    gauge('redis_down', '1 while presence cannot cross servers', () => Number(rooms.cutOff));
  }
}
