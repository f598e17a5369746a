import {
  after,
  type Block,
  BlockRenderer,
  ComponentAddress,
  type AbstractComponent,
  type MaybePromise,
  type Namespace,
  type Renderable,
  RenderString,
  type RequestCycle,
} from 'nest-tapestry';
import type { TableColumn, TableModelSource, TableRendererListener, TableRendererSource } from '../contracts.js';

const HEADER_PAGE = 'SimpleTableColumnPage';

/** Draws with a Block. A listener, if there is one, is first told of the column and the row. */
export class BlockTableRendererSource implements TableRendererSource {
  blockAddress: ComponentAddress;
  listenerAddress: ComponentAddress | null;

  constructor(block: Block | ComponentAddress, listener: TableRendererListener | ComponentAddress | null = null) {
    this.blockAddress = addressOf(block);
    this.listenerAddress = listener && addressOf(listener);
  }

  getRenderer(
    cycle: RequestCycle,
    source: TableModelSource,
    column: TableColumn,
    row: unknown,
  ): MaybePromise<Renderable> {
    const listener = this.listenerAddress?.findComponent<TableRendererListener>(cycle);
    return after(
      listener?.initializeRenderer(cycle, source, column, row),
      () => new BlockRenderer(this.blockAddress.findComponent<Block>(cycle)),
    );
  }
}

/** Draws with a component, which is first told of the column and the row. */
export class ComponentTableRendererSource implements TableRendererSource {
  componentAddress: ComponentAddress;

  constructor(component: TableRendererListener | ComponentAddress) {
    this.componentAddress = addressOf(component);
  }

  getRenderer(
    cycle: RequestCycle,
    source: TableModelSource,
    column: TableColumn,
    row: unknown,
  ): MaybePromise<Renderable> {
    const component = this.componentAddress.findComponent<TableRendererListener>(cycle);
    return after(component.initializeRenderer(cycle, source, column, row), () => component);
  }
}

/** The usual header: the caption, as a link if the column is sortable. */
export class SimpleTableColumnRendererSource implements TableRendererSource {
  protected get headerId(): string {
    return 'tableColumnComponent';
  }

  getRenderer(
    cycle: RequestCycle,
    source: TableModelSource,
    column: TableColumn,
    row: unknown,
  ): MaybePromise<Renderable> {
    const pageName = libraryOfHeaders(source.namespace).constructQualifiedName(HEADER_PAGE);
    const header = new ComponentTableRendererSource(new ComponentAddress(pageName, this.headerId));
    return header.getRenderer(cycle, source, column, row);
  }
}

/** A header whose link submits the form. */
export class SimpleTableColumnFormRendererSource extends SimpleTableColumnRendererSource {
  protected override get headerId(): string {
    return 'tableColumnFormComponent';
  }
}

interface TextColumn extends TableColumn {
  getColumnText(row: unknown): MaybePromise<string | null>;
}

/** The usual cell of a `SimpleTableColumn`: its value as text, and a no-break space for null. */
export class SimpleTableValueRendererSource implements TableRendererSource {
  getRenderer(
    _cycle: RequestCycle,
    _source: TableModelSource,
    column: TextColumn,
    row: unknown,
  ): MaybePromise<Renderable> {
    return after(column.getColumnText(row), (text) => new RenderString(text ?? '&nbsp;', text === null));
  }
}

/** A TableView with a specification of the application's own lies outside this library. */
function libraryOfHeaders(namespace: Namespace): Namespace {
  const hasHeaders = ({ specification }: Namespace): boolean => specification.pages.has(HEADER_PAGE);
  if (hasHeaders(namespace)) return namespace;
  return namespace.childIds.map((id) => namespace.getChildNamespace(id)).find(hasHeaders) ?? namespace;
}

function addressOf(target: AbstractComponent | ComponentAddress): ComponentAddress {
  return target instanceof ComponentAddress ? target : new ComponentAddress(target);
}
