import { createRequire } from 'node:module';

// Most applications have neither an archive nor a legacy encoding, and should not pay for them at start-up.
const require = createRequire(import.meta.url);

export function fflate(): typeof import('fflate') {
  return require('fflate');
}

export function iconv(): typeof import('iconv-lite') {
  return require('iconv-lite');
}
