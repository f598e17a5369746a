import * as data from './data.js';

/** The three pages, as a peer renders them. */
export interface Views {
  issues(): string;
  dashboard(name: string): string;
  profile(profile: data.Profile, saved: boolean): string;
}

const PATTERNS = new Map(Object.entries(data.MESSAGES).map(([key, text]) => [key, text.split(/\{(\d)\}/)]));

export function message(key: string, ...values: unknown[]): string {
  return PATTERNS.get(key)!.reduce((text, part, index) => text + (index % 2 ? String(values[Number(part)]) : part));
}

/** The name of a row's checkbox. */
export const pickName = (index: number): string => (index === 0 ? 'pick' : `pick$${index - 1}`);

/** The views of an engine that has template files. */
export function viewsFrom(compile: (name: string) => (locals: object) => string): Views {
  const [issues, dashboard, profile] = [compile('issues'), compile('dashboard'), compile('profile')];
  const shared = { ...data, message, pickName };
  return {
    issues: () => issues({ shared }),
    dashboard: (name) => dashboard({ shared, name }),
    profile: (values, saved) => profile({ shared, values, saved }),
  };
}
