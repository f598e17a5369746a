import type { Class } from '../../declarations/model/index.js';
import type { BasePage } from '../../runtime/index.js';
import type { Application } from '../application/application.js';

/** The page that answers a 404 of this client. Accepting any type is not enough: that is what scripts and `curl` say. */
export function notFoundPageOf(
  application: Application,
  accept: string | null | undefined,
): string | Class<BasePage> | undefined {
  const { notFound } = application.setup.options;
  return notFound !== undefined && accept?.includes('text/html') && application.hasPage(notFound)
    ? notFound
    : undefined;
}
