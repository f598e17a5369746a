import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';

export type Platform = 'express' | 'fastify';

/** Something that answers requests: a server of ours, or a running original. */
export interface Target {
  readonly origin: string;
}

const canPin = availableParallelism() > 1 && spawnSync('taskset', ['-c', '0,1', 'true']).status === 0;

/** The server gets one core and the load another, where the system allows it. */
export function onCore(core: number, command: string, args: string[]): [string, string[]] {
  return canPin ? ['taskset', ['-c', String(core), command, ...args]] : [command, args];
}

/** A Nest application in a process of its own, in production mode. */
export class Contender implements Target {
  private constructor(
    readonly origin: string,
    private readonly child: ChildProcess,
  ) {}

  /** `module` is a file of contenders/, or an absolute path. */
  static async start(module: string, platform: Platform, variant = ''): Promise<Contender> {
    const path = module.endsWith('.js') ? module : `./contenders/${module}.js`;
    const args = ['--expose-gc', join(import.meta.dirname, 'server.js'), path, platform, variant];
    const env = { ...process.env, NODE_ENV: 'production', TAPESTRY_SECRET: 'a secret for the benchmark alone' };
    const child = spawn(...onCore(0, process.execPath, args), { env, stdio: ['ignore', 'inherit', 'inherit', 'ipc'] });
    const [origin] = (await Promise.race([once(child, 'message'), once(child, 'exit')])) as unknown[];
    if (typeof origin !== 'string') throw new Error(`${module} did not start.`);
    return new Contender(origin, child);
  }

  /** In bytes. The heap is measured after a full collection, and resident memory at its peak. */
  async memory(kind: 'heap' | 'resident'): Promise<number> {
    this.child.send(kind);
    return ((await once(this.child, 'message')) as [number])[0];
  }

  async stop(): Promise<void> {
    this.child.kill('SIGKILL');
    await once(this.child, 'exit');
  }
}
