import { type Location, TapestryError, withoutStack } from '../../support/diagnostics/index.js';
import { PageRedirectException, RedirectException } from '../api/exceptions.js';
import { fault } from '../errors.js';
import type { BindingPlan } from '../plan/binding-plan.js';
import type { ComponentPlan } from '../plan/component-plan.js';
import type { ComponentState } from './component-state.js';
import type { PageState } from './page-state.js';

/** An application's error travels unwrapped, so that its own handlers know it; its place travels beside it. */
const reports = new WeakMap<object, TapestryError>();

const failedBindings = new WeakSet<object>();

const LONGEST_TRAIL = 60;

/** What is known of an error: itself if it is ours, else a report that has it as its cause. */
export function reportOf(error: unknown): TapestryError {
  if (error instanceof TapestryError) return error;
  const known = isObject(error) ? reports.get(error) : undefined;
  if (known) return known;
  const make = (): TapestryError => fault('application-error', undefined, error, statusOf(error));
  const isAnswer = error instanceof RedirectException || error instanceof PageRedirectException;
  const report = isAnswer ? withoutStack(make) : make();
  if (isObject(error)) reports.set(error, report);
  return report;
}

/** Notes what was at work when the error passed, and gives what to throw on. */
export function locate(error: unknown, location: Location, label: string): unknown {
  if (error instanceof Signal) return error;
  const report = reportOf(error);
  report.location ??= location;
  if (report.trail.length < LONGEST_TRAIL) report.trail.push({ label, location });
  return isObject(error) ? error : report;
}

export function locateInBinding(error: unknown, binding: BindingPlan): unknown {
  const located = locate(error, binding.location, String(binding));
  failedBindings.add(located as object);
  return located;
}

/** Whether a binding has failed with the error, which Tapestry would have wrapped in a `BindingException`. */
export function cameFromBinding(error: unknown): boolean {
  return failedBindings.has(error as object) && !(error instanceof Signal);
}

export function locateInComponent(error: unknown, { plan, page }: ComponentState): unknown {
  return plan.container ? locateInUse(error, plan, page) : locate(error, plan.location, `Page ${page.plan.name}`);
}

/** The same for a component that may have no instance. */
export function locateInUse(error: unknown, { location, type, idPath }: ComponentPlan, page: PageState): unknown {
  return locate(error, location, `${type.definition.specification.name} ${page.plan.name}/${idPath}`);
}

/** Thrown to leave a render early. It is no error, and so has no stack to capture. */
export class Signal {}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

/** Nest's HttpException is known by its method, which keeps this folder free of Nest. */
function statusOf(error: unknown): number {
  const status = (error as { getStatus?(): unknown } | null)?.getStatus?.();
  return typeof status === 'number' ? status : 500;
}
