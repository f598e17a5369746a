import type { NextFunction, Request, Response } from 'express';
import { ContribLibrary } from 'nest-tapestry/contrib';
import { start, type TestSetup } from '../../harness/test-application.js';

const POLICY = "default-src 'none'; script-src 'nonce-dGVzdA'; style-src 'self'; img-src 'self'; connect-src 'self'";

/** An application that lists the library as `contrib`, under a strict Content-Security-Policy. */
export function startWithContrib(setup: TestSetup) {
  return start({
    libraries: { contrib: ContribLibrary },
    prepare: (app) =>
      app.use((_request: Request, response: Response, next: NextFunction) => {
        response.setHeader('content-security-policy', POLICY);
        next();
      }),
    ...setup,
  });
}
