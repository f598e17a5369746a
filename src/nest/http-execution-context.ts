import type { ContextType, ExecutionContext, Type } from '@nestjs/common';
import type { Exchange } from '../engine/index.js';

/** What guards, interceptors and filters see of a page's request. Nest's own class for it is not public. */
export function httpExecutionContext({ request, response }: Exchange, type: object, handler: object): ExecutionContext {
  const args = [request, response, (): void => undefined];
  const at = <T>(index: number): T => args[index] as T;
  return {
    getClass: <T>() => type as Type<T>,
    getHandler: () => handler as () => unknown,
    getType: <T extends string = ContextType>() => 'http' as T,
    getArgs: <T>() => args as T,
    getArgByIndex: at,
    switchToHttp: () => ({ getRequest: <T>() => at<T>(0), getResponse: <T>() => at<T>(1), getNext: <T>() => at<T>(2) }),
    switchToRpc: () => ({ getData: <T>() => at<T>(0), getContext: <T>() => at<T>(1) }),
    switchToWs: () => ({ getClient: <T>() => at<T>(0), getData: <T>() => at<T>(1), getPattern: () => '' }),
  };
}
