import { type Asset, Component, Parameter, type RequestCycle } from 'nest-tapestry';
import {
  type Attributes,
  ContainerElement,
  EmptyElement,
  present,
  TEXT,
  unlessBlank,
  UnnestableElement,
} from './element.js';

@Component({ description: 'One screen of a deck.' })
export class Card extends UnnestableElement {
  @Parameter({ type: TEXT, description: 'The title of the card.' })
  title!: string | null;

  protected readonly tag = 'card';

  protected attributes(): Attributes {
    return { title: unlessBlank(this.title) };
  }
}

@Component({ description: 'Ties the task in its body to a key or a menu entry.' })
export class Do extends ContainerElement {
  @Parameter({ type: TEXT, required: true, description: 'What the task is for, such as accept, prev or help.' })
  type!: string | null;

  @Parameter({ type: TEXT, description: 'What the visitor sees.' })
  label!: string | null;

  protected readonly tag = 'do';

  protected attributes(): Attributes {
    return { type: present(this, 'type', this.type), label: unlessBlank(this.label) };
  }
}

@Component({ description: 'Ties the task in its body to an event.' })
export class OnEvent extends ContainerElement {
  @Parameter({ type: TEXT, required: true, description: 'The event, such as onenterforward or ontimer.' })
  type!: string | null;

  protected readonly tag = 'onevent';

  protected attributes(): Attributes {
    return { type: present(this, 'type', this.type) };
  }
}

@Component({ description: 'Sets a variable of the browser when its task runs.' })
export class Setvar extends EmptyElement {
  @Parameter({ type: TEXT, required: true, description: 'The name of the variable.' })
  name!: string | null;

  @Parameter({ type: TEXT, required: true, description: 'Its value. Null is written as empty text.' })
  value!: string | null;

  protected readonly tag = 'setvar';

  protected attributes(): Attributes {
    return { name: present(this, 'name', this.name), value: unlessBlank(this.value) ?? '' };
  }
}

@Component({ description: 'Raises the ontimer event of its card after a while.' })
export class Timer extends EmptyElement {
  @Parameter({ type: TEXT, description: 'The variable that holds the time left.' })
  name!: string | null;

  @Parameter({ type: TEXT, description: 'The time in tenths of a second. Default: 0, which turns it off.' })
  value!: string | null;

  protected readonly tag = 'timer';

  protected attributes(): Attributes {
    return { name: this.name, value: unlessBlank(this.value) ?? '0' };
  }
}

@Component({ reservedParameters: ['src'], description: 'Shows an image.' })
export class Image extends EmptyElement {
  @Parameter({ type: 'org.apache.tapestry.IAsset', required: true, description: 'The image.' })
  image!: Asset | null;

  @Parameter({ type: TEXT, required: true, description: 'The text to show in its place.' })
  alt!: string | null;

  protected readonly tag = 'img';

  protected attributes(cycle: RequestCycle): Attributes {
    return { src: present(this, 'image', this.image).buildURL(cycle), alt: this.alt ?? '' };
  }
}
