import type { ChildProcess } from 'node:child_process';

/** The first loopback URL that a server prints. */
export function announcedUrl(server: ChildProcess): Promise<string> {
  return new Promise((resolve, reject) => {
    let output = '';
    server.stderr!.on('data', (chunk) => (output += chunk));
    server.stdout!.on('data', (chunk) => {
      const url = /http:\/\/127\.0\.0\.1:\d+[\w/]*/.exec((output += chunk))?.[0];
      if (url) resolve(url);
    });
    server.on('exit', () => reject(new Error(`The server ended:\n${output}`)));
  });
}
