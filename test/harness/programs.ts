import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const COMMANDS = {
  Chromium: ['chromium', 'chromium-browser', 'google-chrome'],
  Redis: ['redis-server'],
};

/** A test that meets this counts as skipped: environment.js knows it by its name. */
class MissingProgram extends Error {
  override readonly name = 'MissingProgram';
}

/** The path of a program that some tests need beside Node. */
export function findProgram(program: keyof typeof COMMANDS): string {
  const folders = process.env.PATH?.split(delimiter) ?? [];
  const found = COMMANDS[program].flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (!found) throw new MissingProgram(`${program} is not on the PATH.`);
  return found;
}
