import {
  AbstractField,
  each,
  after,
  Component,
  isOption,
  type MaybePromise,
  Parameter,
  type PropertySelectionModel,
  type RequestCycle,
} from 'nest-tapestry';
import { fault } from '../errors.js';

/** The base of a field in which the visitor chooses any number of the options of a model. */
@Component({ allowBody: false, allowInformalParameters: false })
export abstract class MultipleSelection extends AbstractField {
  @Parameter({ type: 'org.apache.tapestry.form.IPropertySelectionModel', required: true, description: 'The options.' })
  model!: PropertySelectionModel | null;

  protected requireModel(): PropertySelectionModel {
    if (!this.model) throw fault('contrib-parameter-null', this.location, 'model', this.specification.name);
    return this.model;
  }

  /** The options that were submitted, in that order and each once. */
  protected submittedOptions(cycle: RequestCycle, name: string): MaybePromise<unknown[]> {
    const model = this.requireModel();
    const options: unknown[] = [];
    const translated = each(new Set(cycle.requestContext.getParameters(name)), (value) =>
      after(model.translateValue(value), (option) => options.push(option)),
    );
    return after(translated, () => options);
  }
}

/** Where an option of a model is in a list; -1 if it is not there. */
export function positionIn(model: PropertySelectionModel, list: readonly unknown[], option: unknown): number {
  return list.findIndex((item) => isOption(model, option, item));
}
