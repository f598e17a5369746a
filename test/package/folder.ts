import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { createInterface } from 'node:readline';

/** Without the checkout's tools, which `npm run` puts on the path and which a user does not have. */
const ENVIRONMENT = {
  ...process.env,
  PATH: process.env
    .PATH!.split(delimiter)
    .filter((folder) => !folder.endsWith(join('node_modules', '.bin')))
    .join(delimiter),
  NODE_ENV: undefined,
  NO_COLOR: '1',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_prefer_offline: 'true',
};

/** A folder in which a user types commands. */
export class Folder {
  constructor(readonly path: string) {
    mkdirSync(path, { recursive: true });
  }

  at(path: string): Folder {
    return new Folder(join(this.path, path));
  }

  write(files: Record<string, string | object>): void {
    for (const [name, content] of Object.entries(files)) {
      const file = join(this.path, name);
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, typeof content === 'string' ? content : JSON.stringify(content));
    }
  }

  attempt(command: string): { status: number | null; output: string } {
    const options = { cwd: this.path, env: ENVIRONMENT, shell: true, encoding: 'utf8', timeout: 900_000 } as const;
    const { status, stdout, stderr } = spawnSync(command, options);
    return { status, output: stdout + stderr };
  }

  run(command: string): string {
    const { status, output } = this.attempt(command);
    if (status !== 0) throw new Error(`"${command}" failed in ${this.path}:\n${output}`);
    return output;
  }

  /** Runs Node with the arguments, and visits the port that it prints. */
  async serving(args: string[], visit: (origin: string) => Promise<void>): Promise<void> {
    const server = spawn('node', args, {
      cwd: this.path,
      env: { ...ENVIRONMENT, PORT: '0' },
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    const exited = once(server, 'exit');
    try {
      for await (const line of createInterface(server.stdout)) {
        const port = /http:\/\/\S+:(\d+)/.exec(line)?.[1];
        if (port) return await visit(`http://127.0.0.1:${port}`);
      }
      throw new Error(`"node ${args.join(' ')}" ended in ${this.path} before it listened.`);
    } finally {
      server.kill();
      await exited;
    }
  }
}
