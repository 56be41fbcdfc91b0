import { createServer, type Server } from 'node:http';
import { messageOf, UserError } from '@touchline/model';

export interface Listener {
  http: Server;
  /** The one it got, when asked for port 0. */
  port: number;
}

function explain(error: NodeJS.ErrnoException, host: string, port: number): string {
  if (error.code === 'EADDRINUSE')
    return `Port ${port} is in use; stop what is using it, or choose another with --port`;
  if (error.code === 'EACCES') return `Port ${port} needs privileges; choose one above 1023 with --port`;
  return `Cannot listen on ${host}:${port} (${messageOf(error)}); give one of this computer's addresses with --host`;
}

/** Takes the port before anything is stored. Until the app is attached, requests are asked to come back. */
export function listen(host: string, port: number): Promise<Listener> {
  const http = createServer((_request, response) =>
    response.writeHead(503, { 'retry-after': '1' }).end('Touchline is starting'),
  );
  return new Promise((resolve, reject) => {
    http.once('error', (cause) => reject(new UserError('unavailable', explain(cause, host, port), { cause })));
    http.listen(port, host, () => {
      const address = http.address();
      resolve({ http, port: typeof address === 'object' && address ? address.port : port });
    });
  });
}
