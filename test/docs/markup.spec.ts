// Templates and XML that no TypeScript sample goes with cannot be rendered, but they can be loaded.
import { extname } from 'node:path';
import { Test } from '@nestjs/testing';
import { BasePage, Page, TapestryModule } from 'nest-tapestry';
import { ContribLibrary } from 'nest-tapestry/contrib';
import { FRAMEWORK } from '../../src/components/index.js';
import { DEFAULT_LIMITS } from '../../src/engine/index.js';
import { Deployment } from '../../src/declarations/loader/index.js';
import { FileSystem, type Resource } from '../../src/support/resources/index.js';
import { listenerLanguages } from '../../src/languages/listener-scripts/index.js';
import { readComponentDeclaration, readLibraryDeclaration, readScript } from '../../src/declarations/xml/index.js';
import { writeFiles, xml } from '../harness/test-application.js';
import { filesOf, type Sample, SAMPLES } from './manual.js';

describe('the template fragments of the manual', () => {
  async function load(template: string): Promise<void> {
    @Page({ template, modern: template.includes('{{') })
    class Fragment extends BasePage {}

    const tapestry = TapestryModule.forRoot({
      pages: [Fragment],
      libraries: { contrib: ContribLibrary },
      preload: true,
    });
    const app = (await Test.createTestingModule({ imports: [tapestry] }).compile()).createNestApplication({
      logger: false,
    });
    await app.init();
    await app.close();
  }

  const fragments = SAMPLES.filter(({ language, title }) => language === 'html' && !title);

  it.each(fragments)('load, at $page:$line', ({ code }) => expect(load(code)).resolves.toBeUndefined());

  it('would not with a required parameter missing', () =>
    expect(load('<a jwcid="@PageLink">Home</a>')).rejects.toThrow(/page/));
});

describe('the XML samples of the manual', () => {
  const { classes } = new Deployment({ builtInClasses: FRAMEWORK.classes, limits: DEFAULT_LIMITS });

  function readPage(resource: Resource): void {
    const bindings = readComponentDeclaration(resource, 'page').components.flatMap((component) => component.bindings);
    for (const { kind, language = 'jython', value, location } of bindings) {
      if (kind === 'listener') listenerLanguages[language]?.compile(value, { location, classes });
    }
  }

  const READERS: Record<string, (resource: Resource) => unknown> = {
    '.page': readPage,
    '.jwc': (resource) => readComponentDeclaration(resource, 'component'),
    '.application': (resource) => readLibraryDeclaration(resource, 'application'),
    '.library': (resource) => readLibraryDeclaration(resource, 'library'),
    '.script': readScript,
  };

  /** Puts a fragment into the elements that would be around it. */
  function documentAround(code: string): [title: string, text: string] {
    switch (/^<([\w-]+)/.exec(code)?.[1]) {
      case 'listener-binding':
        return documentAround(`<component id="link" type="DirectLink">\n${code}</component>`);
      case 'component':
        return ['Fragment.page', xml(`<page-specification>\n${code}</page-specification>`)];
      case 'library':
        return documentAround(`<application>\n${code}</application>`);
      case 'application':
        return ['fragment.application', xml(code)];
      default:
        throw new Error(`Give this sample a title, or teach documentAround where it belongs:\n${code}`);
    }
  }

  function read({ page, title, code }: Sample): void {
    const [path, text] = title ? [title, code] : documentAround(code);
    const folder = writeFiles({ ...filesOf(SAMPLES.filter((sample) => sample.page === page)), [path]: text });
    READERS[extname(path)]!(new FileSystem().folder(folder, 'context').resource(`/${path}`));
  }

  // A file named .xml is an entity, and is read with the document that declares it.
  const documents = SAMPLES.filter(({ language, title }) => language === 'xml' && !title?.endsWith('.xml'));

  it.each(documents)('are valid, at $page:$line', (sample) => expect(() => read(sample)).not.toThrow());
});
