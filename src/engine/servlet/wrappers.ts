import { HttpServletRequest } from './request.js';
import { HttpServletResponse } from './response.js';

/** `HttpServletRequestWrapper`: it passes on to another request whatever a subclass does not override. */
export class HttpServletRequestWrapper extends HttpServletRequest {
  constructor(public request: HttpServletRequest) {
    super(HttpServletRequest.callOf(request));
  }

  static {
    passOn(this.prototype, HttpServletRequest.prototype, (wrapper) => wrapper.request);
  }
}

/** `HttpServletResponseWrapper`: it passes on to another response whatever a subclass does not override. */
export class HttpServletResponseWrapper extends HttpServletResponse {
  constructor(public response: HttpServletResponse) {
    super(HttpServletResponse.callOf(response));
  }

  static {
    passOn(this.prototype, HttpServletResponse.prototype, (wrapper) => wrapper.response);
  }
}

function passOn<Wrapper extends object>(wrapper: Wrapper, base: object, inner: (wrapper: Wrapper) => object): void {
  for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(base))) {
    if (name === 'constructor') continue;
    if (typeof member.value !== 'function') {
      Object.defineProperty(wrapper, name, {
        get(this: Wrapper): unknown {
          return Reflect.get(inner(this), name);
        },
        set(this: Wrapper, value: unknown) {
          (inner(this) as Record<string, unknown>)[name] = value;
        },
      });
      continue;
    }
    function method(this: Wrapper, ...args: unknown[]): unknown {
      const target = inner(this);
      return Reflect.apply(Reflect.get(target, name) as () => unknown, target, args);
    }
    // Expressions tell a getter from other methods by the number of its parameters.
    Object.defineProperty(method, 'length', { value: (member.value as () => unknown).length });
    Object.defineProperty(wrapper, name, { value: method, writable: true });
  }
}
