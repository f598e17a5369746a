const OWN_MEMBER = /\bthis\.([\p{L}_$][\p{L}\p{N}_$]*)/gu;

/** The names that follow `this.` in a piece of source code. */
export function membersUsedIn(code: string): string[] {
  return Array.from(code.matchAll(OWN_MEMBER), ([, name]) => name!);
}
