export const insert = (expression: string) => `<span jwcid="@Insert" value="ognl:${expression}"/>`;

/** Links that a URL can name and that write nothing. */
export const hiddenLinks = (...names: string[]) =>
  `<span jwcid="@Block">${names.map((name) => `<a jwcid="${name}@DirectLink" listener="ognl:listeners.${name}"/>`).join('')}</span>`;

/** Keeps the session's cookie, and follows no redirect. */
export function clientOf(origin: string) {
  let cookie = '';
  return async (path: string, headers: Record<string, string> = {}, init: RequestInit = {}) => {
    const url = new URL(path.startsWith('/') ? path : `/app?service=${path}`, origin);
    const response = await fetch(url, { redirect: 'manual', headers: { cookie, ...headers }, ...init });
    cookie = response.headers.getSetCookie()[0]?.split(';')[0] ?? cookie;
    return { status: response.status, text: await response.text(), headers: Object.fromEntries(response.headers) };
  };
}
