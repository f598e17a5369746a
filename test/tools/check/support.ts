import { basename } from 'node:path';
import { checkApplication, type CheckOptions, type CheckResult } from '../../../src/tools/check/index.js';
import { type Files, useScratchFolder } from '../../support/resources/support.js';

/** All on one line, so that the first line of `body` is line 1. */
function specification(root: string, body: string, attributes: string): string {
  const doctype = `<!DOCTYPE ${root} PUBLIC "-//Apache Software Foundation//Tapestry Specification 3.0//EN" "x">`;
  return `${doctype}<${root} ${attributes}>${body}</${root}>`;
}

export const page = (body = '', attributes = ''): string => specification('page-specification', body, attributes);
export const jwc = (body = '', attributes = ''): string => specification('component-specification', body, attributes);
export const application = (body = '', attributes = ''): string => specification('application', body, attributes);
export const insert = (expression: string): string => `<b jwcid="@Insert" value="ognl:${expression}"/>`;
export const lines = (...texts: string[]): string => texts.join('\n');

/** Each as `error code File.html:3`. */
export function findingsOf({ diagnostics }: CheckResult): string[] {
  return diagnostics.map(
    ({ severity, error: { code, location } }) =>
      `${severity} ${code} ${basename(location?.file ?? '')}:${location?.line}`,
  );
}

export type Check = (files: Files, options?: Partial<CheckOptions>) => Promise<CheckResult>;

/** Gives each test an empty folder, and a function that fills and checks it. */
export function useCheck(): { check: Check; at(path: string): string } {
  const folder = useScratchFolder();
  return {
    at: folder.at,
    check: (files, options) => {
      folder.write(files);
      return checkApplication({ root: folder.at('.'), ...options });
    },
  };
}
