import { STATUS_CODES } from 'node:http';
import { Component, Parameter } from '../../decorators/index.js';
import { after, type MaybePromise } from '../../flow/index.js';
import {
  AbstractComponent,
  type Binding,
  itemsOf,
  type MarkupWriter,
  reportOf,
  type RequestCycle,
} from '../../runtime/index.js';
import { writeErrorReport, writeRequest } from './error-report.js';

@Component({
  allowBody: false,
  allowInformalParameters: false,
  description: 'Shows errors: in development with their source and the request, otherwise by their status alone.',
})
export class ExceptionDisplay extends AbstractComponent {
  @Parameter({ direction: 'custom', required: true, description: 'An error, or a list of them.' })
  exceptionsBinding!: Binding;

  protected override renderComponent(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    return after(this.exceptionsBinding.object, (errors) => {
      const { development } = cycle.engine;
      writer.begin('div');
      writer.attribute('class', 'tapestry-exception');
      for (const report of Array.from(itemsOf(errors), reportOf)) {
        if (development) writeErrorReport(writer, report);
        else writer.print(STATUS_CODES[report.status]);
      }
      if (development) writeRequest(writer, cycle.requestContext);
      writer.end();
    });
  }
}
