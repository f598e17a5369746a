import type { RequestContext } from '../../runtime/index.js';
import { atOnce } from '../at-once.js';
import type * as points from '../extension-points.js';
import type { JavaRequestContext } from './java-request-context.js';
import type { HttpServletRequest } from './request.js';

/** `IRequestDecoder`, which takes the servlet API's request where ours takes the platform's. */
export interface JavaRequestDecoder {
  javaDecodeRequest(request: HttpServletRequest): DecodedRequest;
}

/** `DecodedRequest`. What is not set stays as the request has it. */
export class DecodedRequest implements points.DecodedRequest {
  scheme: string | undefined;
  serverName: string | undefined;
  serverPort: number | undefined;
  requestURI: string | undefined;
}

export function decodeWith(
  decoder: points.RequestDecoder & Partial<JavaRequestDecoder>,
  context: RequestContext & JavaRequestContext,
): points.DecodedRequest {
  const decoded = decoder.javaDecodeRequest
    ? decoder.javaDecodeRequest(context.getRequest())
    : decoder.decodeRequest(context.request);
  return atOnce('decodeRequest', decoded) ?? {};
}
