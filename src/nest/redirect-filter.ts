import { type ArgumentsHost, Catch, type ExceptionFilter } from '@nestjs/common';
import { PageRedirectException, RedirectException } from '../runtime/index.js';

export type Redirect = PageRedirectException | RedirectException;

/** Lets one guard serve pages and controllers: a controller answers a redirect as a page does. */
@Catch(RedirectException, PageRedirectException)
export class RedirectFilter implements ExceptionFilter<Redirect> {
  constructor(private readonly answer: (redirect: Redirect, host: ArgumentsHost) => Promise<void>) {}

  catch(redirect: Redirect, host: ArgumentsHost): Promise<void> {
    if (host.getType() !== 'http') throw redirect;
    return this.answer(redirect, host);
  }
}
