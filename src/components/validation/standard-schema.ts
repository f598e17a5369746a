import type { MaybePromise } from '../../support/flow/index.js';

export interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

/** The part of the Standard Schema interface that a form uses. */
export interface StandardSchema {
  readonly '~standard': {
    validate(
      value: unknown,
    ): MaybePromise<{ readonly value?: unknown; readonly issues?: readonly Issue[] | undefined }>;
  };
}
