import { Asset as DeclaredAsset, Component, Parameter } from '../../declarations/decorators/index.js';
import { after, type MaybePromise } from '../../support/flow/index.js';
import type { Resource } from '../../support/resources/index.js';
import {
  AbstractComponent,
  type Asset,
  INLINE,
  type InlineUse,
  isAsset,
  type MarkupWriter,
  type RequestCycle,
} from '../../runtime/index.js';
import type { ScriptProcessor } from '../../languages/client-scripts/index.js';
import { fault } from '../errors.js';
import { IdAllocator } from '../id-allocator.js';
import { JAVA } from '../java-types.js';
import { CLIENT_SCRIPT, PageScripts, scriptLiteral } from './page-scripts.js';

const ACTIVE_BODY = 'org.apache.tapestry.active.Body';

/** The `<body>` element, which gathers the scripts of the components inside it. */
@Component({
  reservedParameters: ['onload'],
  description: 'Writes the body element, and the scripts of the components in it.',
})
export class Body extends AbstractComponent implements ScriptProcessor {
  @Parameter({ type: JAVA.string, description: 'The element to write. Default: body.' })
  element: string | null = 'body';

  @DeclaredAsset({ private: CLIENT_SCRIPT })
  private readonly clientScript!: Asset;

  #scripts: PageScripts | undefined;
  #ids: IdAllocator | undefined;

  /** The Body that is being rendered, if any. */
  static get(cycle: RequestCycle): Body | null {
    return cycle.getAttribute(ACTIVE_BODY) as Body | null;
  }

  /** The same, for a component that cannot do without one. */
  static around(component: AbstractComponent, cycle: RequestCycle): Body {
    const body = Body.get(cycle);
    if (!body) throw fault('component-misplaced', component.location, component.specification.name, 'a Body');
    return body;
  }

  /** Adds code that runs before the content is parsed. */
  addBodyScript(code: string): void {
    this.#scriptsToWrite.body += code;
  }

  /** Adds code that runs when the page has loaded. */
  addInitializationScript(code: string): void {
    this.#scriptsToWrite.initialization += `${code}\n`;
  }

  /** Loads a script file, once however often it is added. */
  addExternalScript(script: Asset | Resource): void {
    const { engine, requestCycle } = this.page;
    const asset = isAsset(script) ? script : engine.getPrivateAsset(script);
    this.#scriptsToWrite.urls.add(asset.buildURL(requestCycle));
  }

  /** @internal Calls a function of the framework's own script when the page has loaded. */
  callClient(name: string, ...args: unknown[]): void {
    this.addExternalScript(this.clientScript);
    this.addInitializationScript(`NestTapestry.${name}(${args.map(scriptLiteral).join(', ')});`);
  }

  /** @internal Declares a global function that calls one of the framework's own script, and gives its name. */
  declareClientFunction(base: string, name: string, ...args: unknown[]): string {
    const declared = this.getUniqueString(base.replace(/[^\w$]/g, '_'));
    this.addExternalScript(this.clientScript);
    this.addBodyScript(
      `\nfunction ${declared}() { return NestTapestry.${name}(${args.map(scriptLiteral).join(', ')}); }\n`,
    );
    return declared;
  }

  /** Preloads an image, and gives a script expression for its URL. */
  getPreloadedImageReference(url: string): string {
    return this.#scriptsToWrite.preload(url);
  }

  /** A name that nothing else in this Body has been given. */
  getUniqueString(base: string): string {
    this.#ids ??= new IdAllocator();
    return this.#ids.allocate(base);
  }

  /** @internal Writes the scripts of what `render` writes right after it, for a part that is sent without the rest. */
  withOwnScripts(writer: MarkupWriter, render: () => MaybePromise<void>): MaybePromise<void> {
    const outer = this.#scripts;
    const own = new PageScripts();
    this.#scripts = own;
    return after(render(), () => {
      own.write(writer, this.page.requestCycle.requestContext.scriptNonce);
      this.#scripts = outer;
    });
  }

  get #scriptsToWrite(): PageScripts {
    this.#scripts ??= new PageScripts();
    return this.#scripts;
  }

  /** @internal */
  static [INLINE](use: InlineUse): boolean {
    if (use.rewinding || use.has('element')) return false;
    const body = use.local(use.instance);
    use.local(use.apply((own: Body, cycle: RequestCycle) => own.#enter(cycle), body, use.cycle));
    const content = use.heldBody();
    use.markup('\n<body');
    use.attributes();
    use.markup('>\n');
    const finish = (own: Body, held: MarkupWriter, writer: MarkupWriter, cycle: RequestCycle): void =>
      own.#writeContent(held, writer, cycle);
    use.callWriting(finish, body, content, use.markupWriter, use.cycle);
    use.markup('</body>');
    return true;
  }

  protected override renderComponent(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    this.#enter(cycle);
    const content = writer.getNestedWriter();
    const opened = after(this.renderBody(content, cycle), () => {
      writer.println();
      writer.begin(this.element ?? 'body');
      return this.renderInformalParameters(writer, cycle);
    });
    return after(opened, () => {
      writer.println();
      this.#writeContent(content, writer, cycle);
      writer.end();
    });
  }

  #enter(cycle: RequestCycle): void {
    const outer = Body.get(cycle);
    if (outer) throw fault('component-nested', this.location, 'A Body', outer.extendedId);
    cycle.setAttribute(ACTIVE_BODY, this);
    this.#scripts = undefined;
    this.#ids = undefined;
  }

  #writeContent(content: MarkupWriter, writer: MarkupWriter, cycle: RequestCycle): void {
    this.#scripts?.write(writer, cycle.requestContext.scriptNonce);
    content.close();
  }
}
