/** Whether a `service` parameter asks for nothing but this page and its own components. */
export function isOwnService(service: string | null, pageName: string): boolean {
  if (!service || service === 'page') return true;
  const [name, ...context] = service.split('/', 6);
  if (name === 'page' || name === 'external') return context.length === 1 && context[0] === pageName;
  // One part more would name another page, whose component this one has borrowed.
  const length = name === 'direct' ? 3 : name === 'action' ? 4 : undefined;
  return context.length === length && context[1] === pageName && !context.includes('');
}
