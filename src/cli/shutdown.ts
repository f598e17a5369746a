import type { Server, ServerResponse } from 'node:http';
import type { INestApplication } from '@nestjs/common';

/** For the requests that are under way. */
const GRACE_MILLISECONDS = 5000;
/** For those, and for the application's own shutdown hooks. */
const DEADLINE_MILLISECONDS = 7000;
const SWEEP_MILLISECONDS = 50;

/** Nest's own shutdown hooks wait for every connection, and a proxy that keeps using one never lets it close. */
export function stopOnSignals(app: INestApplication): void {
  const stop = (): void => {
    // A second signal then ends the process at once.
    process.off('SIGTERM', stop).off('SIGINT', stop);
    setTimeout(() => exit(`The application did not shut down in ${DEADLINE_MILLISECONDS} ms.`), DEADLINE_MILLISECONDS);
    drain(app.getHttpServer() as Server);
    // The uploads of connections that were cut take a moment to delete.
    app.close().then(() => setTimeout(exit, SWEEP_MILLISECONDS), exit);
  };
  process.on('SIGTERM', stop).on('SIGINT', stop);
}

function drain(server: Server): void {
  server.prependListener('request', (_, response: ServerResponse) => response.setHeader('Connection', 'close'));
  setInterval(() => server.closeIdleConnections(), SWEEP_MILLISECONDS);
  setTimeout(() => server.closeAllConnections(), GRACE_MILLISECONDS);
}

function exit(failure?: unknown): never {
  if (failure !== undefined) console.error(failure);
  process.exit(failure === undefined ? 0 : 1);
}
