import { InvalidArgumentError, Option } from 'commander';

export function classpathOption(): Option {
  return new Option('--classpath <dir>', 'another folder or jar to search; may be repeated').argParser(
    (folder: string, earlier: string[] = []) => [...earlier, folder],
  );
}

export function classesOption(): Option {
  return new Option('--classes <module>', 'a JavaScript module that exports the ported classes');
}

export function parsePort(text: string): number {
  if (!/^\d{1,5}$/.test(text) || Number(text) > 65535)
    throw new InvalidArgumentError('A port is a number from 0 to 65535.');
  return Number(text);
}
