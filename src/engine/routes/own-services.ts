/** The page is the first part of the context, or the second. One part more would name another, which has lent a component. */
const PAGE_OF_SERVICE =
  /^(?:(?:page|external)\/([^/]+)|direct\/[^/]+\/([^/]+)\/[^/]+|action\/[^/]+\/([^/]+)\/[^/]+\/[^/]+)$/;

/** Whether a `service` parameter asks for nothing but this page and its own components. */
export function isOwnService(service: string | null, pageName: string): boolean {
  if (!service || service === 'page') return true;
  const match = PAGE_OF_SERVICE.exec(service);
  return match !== null && (match[1] ?? match[2] ?? match[3]) === pageName;
}
