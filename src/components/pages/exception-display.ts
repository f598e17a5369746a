import { STATUS_CODES } from 'node:http';
import { Component, Parameter } from '../../declarations/decorators/index.js';
import { after, type MaybePromise } from '../../support/flow/index.js';
import {
  BaseComponent,
  type Binding,
  itemsOf,
  type MarkupWriter,
  reportOf,
  type RequestCycle,
  templateSourceOf,
} from '../../runtime/index.js';
import { writeErrorReport, writeRequest } from './error-report.js';
import { ExceptionDescription } from './exception-analyzer.js';

/** Shows errors, unless the application's own specification brings a template for that. */
@Component({
  allowBody: false,
  allowInformalParameters: false,
  description: 'Shows errors: in development with their source and the request, otherwise by their status alone.',
  template: '',
  assets: { reportStylesheet: { private: '/nest-tapestry/exception-display.css' } },
})
export class ExceptionDisplay extends BaseComponent {
  @Parameter({ direction: 'custom', required: true, description: 'An error, or a list of them.' })
  exceptionsBinding!: Binding;

  /** For the loop of such a template. */
  exception: ExceptionDescription | null = null;
  index = 0;

  get last(): boolean {
    return this.index === [...itemsOf(this.exceptionsBinding.object)].length - 1;
  }

  protected override renderComponent(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    if (templateSourceOf(this)?.text) return super.renderComponent(writer, cycle);
    return after(this.exceptionsBinding.object, (errors) => {
      const { development } = cycle.engine;
      if (development) this.#linkStylesheet(writer, cycle);
      writer.begin('div');
      writer.attribute('class', 'tapestry-exception');
      for (const report of Array.from(
        new Set(Array.from(itemsOf(errors), (one) => ExceptionDescription.errorOf(one))),
        reportOf,
      )) {
        if (development) writeErrorReport(writer, report);
        else writer.print(STATUS_CODES[report.status]);
      }
      if (development) writeRequest(writer, cycle.requestContext);
      writer.end();
    });
  }

  /** In place, since an application's error page need not have a Shell. */
  #linkStylesheet(writer: MarkupWriter, cycle: RequestCycle): void {
    writer.beginEmpty('link');
    writer.attribute('rel', 'stylesheet');
    writer.attribute('href', this.getAsset('reportStylesheet')!.buildURL(cycle));
  }
}
