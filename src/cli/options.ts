import { isIP } from 'node:net';
import { InvalidArgumentError, Option } from 'commander';

export function classpathOption(): Option {
  return new Option('--classpath <dir>', 'another folder or jar to search; may be repeated').argParser(collect);
}

/** For an option that may be repeated. */
export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

export function classesOption(): Option {
  return new Option('--classes <module>', 'a JavaScript module that exports the ported classes');
}

export function parsePort(text: string): number {
  if (!/^\d{1,5}$/.test(text) || Number(text) > 65535)
    throw new InvalidArgumentError('A port is a number from 0 to 65535.');
  return Number(text);
}

/** Both platforms take this text as it is. */
export function parseProxies(text: string): string {
  if (text.split(',').every((one) => isProxy(one.trim()))) return text;
  throw new InvalidArgumentError(
    'A proxy is an IP address, a subnet such as 10.0.0.0/8, loopback, linklocal or uniquelocal.',
  );
}

function isProxy(text: string): boolean {
  if (/^(loopback|linklocal|uniquelocal)$/.test(text)) return true;
  const [, address = '', bits = '1'] = /^([^/]+)(?:\/([1-9]\d*))?$/.exec(text) ?? [];
  return isIP(address) !== 0 && Number(bits) <= (isIP(address) === 4 ? 32 : 128);
}
