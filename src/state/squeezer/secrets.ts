import { randomBytes } from 'node:crypto';
import { fault } from '../errors.js';

interface SecretOptions {
  readonly secret?: string | readonly string[] | undefined;
  /** Whether other processes serve the same visitors, and so must accept what this one signs. */
  readonly shared: boolean;
  warn(message: string): void;
}

/** The secrets to sign with, newest first: the option, else `TAPESTRY_SECRET`, else a random one. */
export function resolveSecrets(options: SecretOptions): string[] {
  const given = options.secret ? [options.secret].flat() : [];
  if (given.length > 0) return given;

  const listed = (process.env.TAPESTRY_SECRET ?? '').split(',').map((secret) => secret.trim());
  if (listed.some(Boolean)) return listed.filter(Boolean);

  if (options.shared) throw fault('secret-missing', undefined);
  options.warn(
    'No secret is set, so a random one is used: links and forms that hold objects stop working at a restart. ' +
      'Set the "secret" option or TAPESTRY_SECRET.',
  );
  return [randomBytes(32).toString('base64url')];
}
