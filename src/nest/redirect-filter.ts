import { type ArgumentsHost, Catch, type ExceptionFilter } from '@nestjs/common';
import type { ApplicationConfig } from '@nestjs/core';
import { PageRedirectException, RedirectException } from '../runtime/index.js';
import { catches } from './declared-enhancers.js';

export type Redirect = PageRedirectException | RedirectException;

type Answer = (redirect: Redirect, host: ArgumentsHost) => Promise<void>;

/** Lets one guard serve pages and controllers: a controller answers a redirect as a page does. */
@Catch(RedirectException, PageRedirectException)
export class RedirectFilter implements ExceptionFilter<Redirect> {
  constructor(private readonly answer: Answer) {}

  catch(redirect: Redirect, host: ArgumentsHost): Promise<void> {
    if (host.getType() !== 'http') throw redirect;
    return this.answer(redirect, host);
  }
}

/** A redirect is no error, so it goes past a filter for all errors. One that names its class still gets it. */
export function answerRedirects(config: ApplicationConfig, answer: Answer): void {
  const samples = [new RedirectException('/'), new PageRedirectException('Home')];
  const namesRedirect = (filter: object): boolean =>
    !catches(filter, new Error()) && samples.some((sample) => catches(filter, sample));
  // Nest asks the last filter first.
  config.useGlobalFilters(new RedirectFilter(answer), ...config.getGlobalFilters().filter(namesRedirect));
}
