// Methods of Tapestry's engine that this one lacks. `migrate` writes an override of `service` as `javaService`, and
// a call of `super.service` as one of `inherited.service`. BaseEngine has none of these names.

import {
  type Engine,
  PageRedirectException,
  RedirectException,
  type RequestContext,
  type RequestCycle,
  type ResponseOutput,
  StaleLinkException,
} from '../../runtime/index.js';
import type { Monitor, MonitorFactory } from '../extension-points.js';

type Handler = (signal: Error, cycle: RequestCycle, output: ResponseOutput) => unknown;

export interface JavaEngineHooks {
  javaService?(context: RequestContext): unknown;
  javaExtractServiceName?(context: RequestContext): string | null;
  javaRenderResponse?(cycle: RequestCycle, output: ResponseOutput): unknown;
  javaGetMonitor?(context: RequestContext): Monitor | null;
  javaCreateDataSqueezer?(): unknown;
  javaHandlePageRedirectException?: Handler;
  javaHandleStaleLinkException?: Handler;
  javaHandleStaleSessionException?: Handler;
  javaHandleRedirectException?(cycle: RequestCycle, signal: Error): unknown;
  javaActivateExceptionPage?(cycle: RequestCycle, output: ResponseOutput, error: unknown): unknown;
  javaReportException?(title: string, error: unknown): unknown;
}

export function hooksOf(engine: Engine): JavaEngineHooks {
  return engine as JavaEngineHooks;
}

export function ownMonitorsOf(engine: Engine): MonitorFactory | undefined {
  const hooks = hooksOf(engine);
  return hooks.javaGetMonitor && { createMonitor: (context) => hooks.javaGetMonitor!(context) ?? {} };
}

/** The engine's own way to answer a redirect or a stale request, if it has one. */
export function ownHandlerOf(signal: Error, cycle: RequestCycle, output: ResponseOutput): (() => unknown) | undefined {
  const engine = hooksOf(cycle.engine);
  if (signal instanceof RedirectException)
    return engine.javaHandleRedirectException && (() => engine.javaHandleRedirectException!(cycle, signal));
  const handler =
    signal instanceof PageRedirectException
      ? engine.javaHandlePageRedirectException
      : signal instanceof StaleLinkException
        ? engine.javaHandleStaleLinkException
        : engine.javaHandleStaleSessionException;
  return handler && (() => handler.call(engine, signal, cycle, output));
}
