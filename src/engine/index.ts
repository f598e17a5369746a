export { BaseEngine } from './base-engine.js';
export { DirectCallback, ExternalCallback, PageCallback } from './services/callbacks.js';
export { ComponentAddress } from './services/component-address.js';
export type * from './extension-points.js';
export { watchFailures } from './http/failures.js';
export type * from './host.js';
export * from './translated/index.js';
export { BufferedResponse } from './http/buffered-response.js';
export type { Exchange } from './http/exchange.js';
export { type TableRow, withSecretHidden, writeTable } from './http/report-tables.js';
export { DefaultMultipartDecoder } from './http/multipart-decoder.js';
export type { EncodedForm } from './http/encoded-form.js';
export { formFrom, isUrlEncoded, readForm, URL_ENCODED } from './http/request-body.js';
export type { RequestUser } from './http/request-user.js';
export { madePrivate } from './http/response-headers.js';
export {
  type ApplicationOptions,
  type CrossSiteOptions,
  DEFAULT_LIMITS,
  type Limits,
  type SessionOptions,
  type TapestryOptions,
} from './options.js';
export * from './request/index.js';
export { AbstractService } from './services/abstract-service.js';
export { AssetService } from './services/asset-service.js';
export { ExternalService } from './services/external-service.js';
export { ActionService, DirectService } from './services/listener-services.js';
export { pageUrlCode } from './services/page-link-code.js';
export { HomeService, PageService, ResetService, RestartService } from './services/page-services.js';
export { WebApplication } from './web-application.js';
export { fault as engineFault } from './errors.js';
export { declaredSettings, fromTable, Settings } from './application/settings.js';
export { deploy, type Deployed, type Framework } from './application/deploy.js';
export { PageRoutes } from './routes/page-routes.js';
export { isSubmissionToken, newSubmissionToken, submitOnce } from './request/single-submission.js';
export { linkWithoutQuery } from './services/query-form-link.js';
