import type { UnportedClass } from '../../check/index.js';
import { BaseValidator, ValidationDelegate } from '../../../components/index.js';
import { AbstractService, BaseEngine } from '../../../engine/index.js';
import type { Class } from '../../../declarations/model/index.js';
import { AbstractComponent, BaseComponent, BasePage } from '../../../runtime/index.js';
import { literal } from '../code/index.js';
import type { ClassUse } from './class-uses.js';

/** What a class must be for the part that it plays. */
export interface StubBase {
  readonly extends?: Class;
  /** Whole members. */
  readonly members?: readonly string[];
  /** The heads of the methods that the framework calls, by their names. */
  readonly methods?: Readonly<Record<string, string>>;
  /** The package's types that those heads name. */
  readonly types?: readonly string[];
  /** The same, of `nest-tapestry/java`. */
  readonly javaTypes?: readonly string[];
  readonly neutral?: readonly NeutralMethod[];
}

/** A method that answers as if the class were not there. */
export interface NeutralMethod {
  readonly name: string;
  readonly signature: string;
  readonly answer: string;
}

const UNTEMPLATED: StubBase = {
  extends: AbstractComponent,
  methods: { renderComponent: 'protected override renderComponent(writer: MarkupWriter, cycle: RequestCycle): void' },
  types: ['MarkupWriter', 'RequestCycle'],
};

const VALIDATOR: StubBase = {
  extends: BaseValidator,
  methods: { toObject: 'override toObject(field: unknown, input: string | null): unknown' },
};

const JAVA_PACKAGES = new Map<Class, string>([
  [BasePage, 'html.'],
  [BaseEngine, 'engine.'],
  [AbstractService, 'engine.'],
  [BaseValidator, 'valid.'],
  [ValidationDelegate, 'valid.'],
]);

const FILTER: StubBase = {
  methods: {
    doFilter: 'doFilter(request: HttpServletRequest, response: HttpServletResponse, chain: FilterChain): unknown',
  },
  javaTypes: ['FilterChain', 'HttpServletRequest', 'HttpServletResponse'],
};

const EXTENSION_METHODS: Readonly<Record<string, string>> = {
  'org.apache.tapestry.template-source-delegate': 'findTemplate',
  'org.apache.tapestry.multipart-decoder': 'decode',
  'org.apache.tapestry.ognl-type-converter': 'convertValue',
};

/** If these threw, no page would run. */
const ALWAYS_ASKED: Readonly<Record<string, NeutralMethod>> = {
  'org.apache.tapestry.property-source': {
    name: 'getPropertyValue',
    signature: '(name: string): string | null',
    answer: 'null',
  },
  'org.apache.tapestry.request-decoder': {
    name: 'decodeRequest',
    signature: '(request: unknown): object',
    answer: '{}',
  },
  'org.apache.tapestry.monitor-factory': {
    name: 'createMonitor',
    signature: '(context: unknown): object',
    answer: '{}',
  },
};

export function stubBaseOf({ roles: [role] }: UnportedClass, use: ClassUse): StubBase {
  if (role === 'page') return { extends: BasePage };
  if (role === 'component') return use.hasTemplate ? { extends: BaseComponent } : UNTEMPLATED;
  if (role === 'engine') return { extends: BaseEngine };
  if (role === 'filter') return FILTER;
  if (role === 'service') return serviceBase(use);
  if (use.boundAs.has('Form.delegate')) return { extends: ValidationDelegate };
  return use.boundAs.has('ValidField.validator') ? VALIDATOR : extensionBase(use);
}

/** The Java name of the class that `stubBaseOf` has it extend. */
export function requiredBaseOf(needs: UnportedClass, use: ClassUse): string | undefined {
  const base = stubBaseOf(needs, use).extends;
  return base && `org.apache.tapestry.${JAVA_PACKAGES.get(base) ?? ''}${base.name}`;
}

function serviceBase({ serviceName = '' }: ClassUse): StubBase {
  return {
    extends: AbstractService,
    members: [`readonly name = ${literal(serviceName)};`],
    methods: { service: 'service(engine: Engine, cycle: RequestCycle, output: ResponseOutput): void' },
    types: ['Engine', 'RequestCycle', 'ResponseOutput'],
  };
}

function extensionBase({ extensionNames }: ClassUse): StubBase {
  const methods = Object.entries(EXTENSION_METHODS).filter(([extension]) => extensionNames.has(extension));
  return {
    neutral: Object.entries(ALWAYS_ASKED).flatMap(([extension, method]) =>
      extensionNames.has(extension) ? method : [],
    ),
    methods: Object.fromEntries(methods.map(([, name]) => [name, `${name}(...values: unknown[]): unknown`])),
  };
}
