import { errorCatalog, sharedWordings, type TapestryError } from '../support/diagnostics/index.js';

const HOOKS = 'a toStored() method and a static fromStored(stored)';
const MAKE_SECRET = `node -p "crypto.randomBytes(32).toString('base64url')"`;
const LONGEST_QUOTE = 40;

/** The value that was to be stored, and the way from it to the part at fault. */
export interface ValuePlace {
  readonly subject: string;
  readonly path: string;
}

function cannotStore({ subject, path }: ValuePlace): string {
  return `Cannot store ${subject}: ${path ? `the value at ${path}` : 'its value'}`;
}

function quote(text: string): string {
  return JSON.stringify(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text);
}

function reasonOf(cause: unknown): string {
  const { message, code } = Object(cause) as { message?: string; code?: string };
  return (message || code || String(cause)).replace(/\.$/, '');
}

export const fault = errorCatalog({
  ...sharedWordings,
  'value-not-data': (place: ValuePlace, kind: string) => ({
    message: `${cannotStore(place)} is ${kind}.`,
    fix:
      kind === 'a promise'
        ? 'Await it, and store the result.'
        : 'Store only data, and keep this in a property that is not stored.',
  }),
  'value-class-unregistered': (place: ValuePlace, className: string) => ({
    message: `${cannotStore(place)} is an instance of ${className}, which is not a registered class.`,
    fix: 'Add the class to the "classes" option, or store plain data such as an id.',
  }),
  'value-class-opaque': (place: ValuePlace, className: string, obstacle: string) => ({
    message: `${cannotStore(place)} is an instance of ${className}, which ${obstacle} and would not come back whole.`,
    fix: `Use ordinary fields, or give the class ${HOOKS}.`,
  }),
  'value-hooks-incomplete': (place: ValuePlace, className: string) => ({
    message: `${cannotStore(place)} is an instance of ${className}, which has only one of toStored and fromStored.`,
    fix: `Give the class both ${HOOKS}.`,
  }),
  'value-hooks-cyclic': (place: ValuePlace, className: string) => ({
    message: `${cannotStore(place)} leads back to the ${className} whose toStored() gave it.`,
    fix: 'Leave the reference out in toStored(), and put it back in fromStored().',
  }),
  'stored-value-unreadable': (cause: unknown) => ({
    message: `A stored value cannot be read: ${reasonOf(cause)}.`,
    fix: 'Check that nothing else writes to the session store, and that no newer version of the application did.',
    cause,
  }),
  'stored-class-unknown': (name: string) => ({
    message: `A stored value refers to ${quote(name)}, which is not a registered class or a constant of one.`,
    fix: 'Keep the old name in the "classes" option for as long as sessions and links may hold it.',
  }),

  'secret-missing': () => ({
    message: 'The session store is shared between processes, but there is no secret for them to sign data with.',
    fix: `Give each the same "secret" option or TAPESTRY_SECRET. To make one: ${MAKE_SECRET}`,
  }),
  'secret-too-short': (shortest: number) => ({
    message: `A secret must be text of at least ${shortest} characters.`,
    fix: `Check the "secret" option or TAPESTRY_SECRET. To make one: ${MAKE_SECRET}`,
  }),

  'sp-malformed': (text: string, cause?: unknown) => ({
    message: `The request value ${quote(text)} is not of the type that its first character announces.`,
    fix: 'Let a link or form component write the value. In a URL written by hand, put "S" before text.',
    status: 400,
    cause,
  }),
  'sp-java-serialized': () => ({
    message: 'The request holds a serialized Java object, which is never read.',
    fix: 'Load the page again to get a new link or form.',
    status: 400,
  }),
  'sp-signature-wrong': () => ({
    message: 'An object in the request was altered, or was signed with a secret that is not in use here.',
    fix: 'Load the page again. To keep links valid across restarts and machines, set "secret" or TAPESTRY_SECRET.',
    status: 400,
  }),
  'sp-object-unreadable': (cause: unknown) => ({
    message: `An object in the request cannot be restored. ${reasonOf(cause)}.`,
    fix: 'Load the page again to get a new link or form.',
    status: 400,
    cause,
  }),
  'sp-object-too-large': (size: number, limit: number) => ({
    message: `An object for a link or a hidden field takes ${size} bytes, and the limit is ${limit}.`,
    fix: 'Pass an id, and look the object up when the request comes.',
  }),
  'sp-prefix-unusable': (prefix: string) => ({
    message: `${quote(prefix)} cannot be the prefix of a new kind of service parameter.`,
    fix: 'Choose one printable ASCII character that no other kind uses.',
  }),

  'session-store-unavailable': (cause: unknown) => ({
    message: `The session store is unavailable: ${reasonOf(cause)}.`,
    fix: 'Check that the store is running and can be reached. Requests succeed again as soon as it answers.',
    status: 503,
    cause,
  }),
  'session-conflict': () => ({
    message: 'Another process changed the session first.',
    fix: 'The change is tried again many times. If it keeps failing, send fewer requests at once for one visitor.',
  }),
  'session-cookie-invalid': (cause: unknown) => ({
    message: `The session cookie cannot be written: ${reasonOf(cause)}.`,
    fix: 'Check its name, path, domain and sameSite settings.',
    cause,
  }),
  'session-limit-invalid': (name: string, value: unknown) => ({
    message: `The session store's "${name}" is ${String(value)}.`,
    fix: 'Give a whole number above zero.',
  }),
  'redis-package-missing': () => ({
    message: 'RedisSessionStore needs the package "redis", which is not installed.',
    fix: 'Run: npm install redis',
  }),
  'redis-url-invalid': () => ({
    message: 'RedisSessionStore needs a "client", or a "url" that starts with redis:// or rediss://.',
    fix: `Write, for example, new RedisSessionStore({ url: 'redis://localhost:6379' }).`,
  }),
});

export function tooDeepToStore(place: ValuePlace, limit: number): TapestryError {
  return fault('value-too-deep', undefined, limit, cannotStore(place));
}
