import type { Readable } from 'node:stream';
import type { MaybePromise } from '../support/flow/index.js';
import type { Locale } from '../java/index.js';
import type { Namespace } from '../declarations/loader/index.js';
import type { Class, ComponentSpecification } from '../declarations/model/index.js';
import type { TypeConverter } from '../languages/ognl/index.js';
import type { PropertySource, RequestContext, RequestCycle, UploadFile } from '../runtime/index.js';
import type { Limits } from './options.js';

/** Where a request really came in, as a proxy reports it. What is left out stays as the request has it. */
export interface DecodedRequest {
  readonly scheme?: string;
  readonly serverName?: string;
  readonly serverPort?: number;
  readonly requestURI?: string;
}

/** The extension `org.apache.tapestry.request-decoder`. */
export interface RequestDecoder {
  /** Gets the platform's own request object. */
  decodeRequest(request: unknown): DecodedRequest;
}

/** Is told of the stages of one request. */
export interface Monitor {
  serviceBegin?(serviceName: string, requestURI: string): void;
  serviceEnd?(serviceName: string): void;
  serviceException?(error: unknown): void;
  pageCreateBegin?(pageName: string): void;
  pageCreateEnd?(pageName: string): void;
  pageLoadBegin?(pageName: string): void;
  pageLoadEnd?(pageName: string): void;
  pageRenderBegin?(pageName: string): void;
  pageRenderEnd?(pageName: string): void;
  pageRewindBegin?(pageName: string): void;
  pageRewindEnd?(pageName: string): void;
  sessionBegin?(): void;
}

/** The extension `org.apache.tapestry.monitor-factory`. */
export interface MonitorFactory {
  createMonitor(context: RequestContext): Monitor;
}

/** The text of a `.page` or `.jwc` file, a decorated class, or nothing. */
export type FoundSpecification = MaybePromise<string | Class | null | undefined>;

/** The extension `org.apache.tapestry.specification-resolver-delegate`, asked for what the search does not find. */
export interface SpecificationResolverDelegate {
  findPageSpecification?(cycle: RequestCycle, namespace: Namespace, name: string): FoundSpecification;
  findComponentSpecification?(cycle: RequestCycle, namespace: Namespace, type: string): FoundSpecification;
}

/** The extension `org.apache.tapestry.template-source-delegate`, asked for a template that the search does not find. */
export interface TemplateSourceDelegate {
  findTemplate(
    cycle: RequestCycle,
    specification: ComponentSpecification,
    locale: Locale,
  ): MaybePromise<string | null | undefined>;
}

/** A request with files, as a decoder gets it. */
export interface MultipartRequest {
  readonly body: Readable;
  /** The Content-Type header, with its boundary. */
  readonly contentType: string;
  /** The character set of fields that name none. */
  readonly encoding: string;
  readonly limits: Limits;
}

/** The fields and files of a request. */
export interface DecodedForm {
  readonly fields: readonly (readonly [name: string, value: string])[];
  readonly files: ReadonlyMap<string, UploadFile>;
  /** Called when the request has ended. */
  cleanup(): MaybePromise<void>;
}

/** The extension `org.apache.tapestry.multipart-decoder`. */
export interface MultipartDecoder {
  decode(request: MultipartRequest): Promise<DecodedForm>;
}

/** The parts that an application can supply, by the name of the extension. */
export interface ExtensionPoints {
  'org.apache.tapestry.property-source': PropertySource;
  'org.apache.tapestry.request-decoder': RequestDecoder;
  'org.apache.tapestry.monitor-factory': MonitorFactory;
  'org.apache.tapestry.specification-resolver-delegate': SpecificationResolverDelegate;
  'org.apache.tapestry.template-source-delegate': TemplateSourceDelegate;
  'org.apache.tapestry.multipart-decoder': MultipartDecoder;
  'org.apache.tapestry.ognl-type-converter': TypeConverter;
}
