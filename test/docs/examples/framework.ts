// The examples of the framework's components in docs/components.md. `writes` is a part of what each must render.
import {
  Asset,
  BaseComponent,
  BasePage,
  Bean,
  Component,
  EmailValidator,
  type ExternalPage,
  Listener,
  ListPropertySelectionModel,
  Load,
  type MarkupWriter,
  NumberValidator,
  Page,
  Persistent,
  RequestCycle,
  type UploadFile,
  ValidationDelegate,
} from 'nest-tapestry';

@Page({
  template: `
    <p jwcid="@Foreach" source="ognl:sizes" value="ognl:size">
      <a jwcid="@ActionLink" listener="ognl:listeners.choose">{{ size }}</a>
    </p>`,
})
export class ActionLinkExample extends BasePage {
  static readonly writes = 'href="/app?service=action/';
  sizes = ['S', 'M', 'L'];
  size = '';
  @Persistent() chosen = '';

  choose() {
    this.chosen = this.size;
  }
}

@Page({ template: `<h2 jwcid="@Any" element="ognl:'h' + level" class="heading">Contents</h2>` })
export class AnyExample extends BasePage {
  static readonly writes = '<h3 class="heading">Contents</h3>';
  level = 3;
}

@Page({
  template: `
    <template jwcid="help@Block">Ask at the desk.</template>
    <aside><template jwcid="@RenderBlock" block="ognl:components.help"></template></aside>`,
})
export class BlockExample extends BasePage {
  static readonly writes = '<aside>Ask at the desk.</aside>';
}

@Page({ template: '<body jwcid="@Body" class="wide">Welcome</body>' })
export class BodyExample extends BasePage {
  static readonly writes = '<body class="wide">';
}

@Page({ template: '<form jwcid="@Form"><input jwcid="@Button" label="Preview" id="preview" /></form>' })
export class ButtonExample extends BasePage {
  static readonly writes = 'value="Preview"';
}

@Page({
  template: `
    <form jwcid="@Form">
      <label><input jwcid="@Checkbox" selected="ognl:subscribed" /> Send me news</label>
    </form>`,
})
export class CheckboxExample extends BasePage {
  static readonly writes = 'checked';
  subscribed = true;
}

@Page({
  template: `
    <form jwcid="@Form">
      <select jwcid="@Choice" options="ognl:plans" label="name" blank="None" value="ognl:plan"></select>
    </form>`,
})
export class ChoiceExample extends BasePage {
  static readonly writes = '<option value="2">Yearly</option>';
  plans = [
    { id: 1, name: 'Monthly' },
    { id: 2, name: 'Yearly' },
  ];
  plan: { id: number; name: string } | null = null;
}

@Page({ template: '<span jwcid="@Conditional" condition="ognl:stock == 0" element="em">Sold out</span>' })
export class ConditionalExample extends BasePage {
  static readonly writes = '<em>Sold out</em>';
  stock = 0;
}

@Page({
  template: `
    <body jwcid="@Body">
      <form jwcid="@Form"><input jwcid="@DatePicker" value="ognl:due" format="yyyy-MM-dd" /></form>
    </body>`,
})
export class DatePickerExample extends BasePage {
  static readonly writes = 'value="2030-05-01"';
  due: Date | null = new Date(2030, 4, 1);
}

@Page({ template: '<span jwcid="@Delegator" delegate="ognl:stars" />' })
export class DelegatorExample extends BasePage {
  static readonly writes = '***';
  stars = { render: (writer: MarkupWriter) => writer.print('*'.repeat(3)) };
}

@Page({
  template: `
    <button jwcid="@DirectButton" listener="ognl:listeners.remove" parameters="7" confirm="Remove it?">Remove</button>`,
})
export class DirectButtonExample extends BasePage {
  static readonly writes = 'class="direct-button"';
  @Listener()
  remove(id: number, cycle: RequestCycle) {
    cycle.flash(`Entry ${id} is gone.`);
    return cycle.redirectTo(this);
  }
}

@Page({ template: '<a jwcid="@DirectLink" listener="ognl:listeners.sortBy" parameters="year">By year</a>' })
export class DirectLinkExample extends BasePage {
  static readonly writes = 'sp=Syear">By year</a>';
  @Persistent() order = 'title';

  @Listener()
  sortBy(column: string) {
    this.order = column;
  }
}

@Page({
  template: `
    <p jwcid="@For" source="ognl:titles" as="title">{{ title }}</p>
    <p jwcid="@Else">No books yet.</p>`,
})
export class ElseExample extends BasePage {
  static readonly writes = '<p>No books yet.</p>';
  titles: string[] = [];
}

@Page({
  template: `
    <p jwcid="@If" condition="ognl:stock > 10">In stock</p>
    <p jwcid="@ElseIf" condition="ognl:stock > 0">Only {{ stock }} left</p>`,
})
export class ElseIfExample extends BasePage {
  static readonly writes = '<p>Only 3 left</p>';
  stock = 3;
}

@Page({ template: '<div jwcid="@ExceptionDisplay" exceptions="ognl:exception"></div>' })
export class ExceptionDisplayExample extends BasePage {
  static readonly writes = 'The shelf is full.';
  /** The framework sets this on a page called Exception. */
  exception: unknown = new Error('The shelf is full.');
}

@Page({ template: '<a jwcid="@ExternalLink" page="ognl:pageName" parameters="ognl:year + 1">Next year</a>' })
export class ExternalLinkExample extends BasePage implements ExternalPage {
  static readonly writes = 'sp=2031">Next year</a>';
  year = 2030;

  activateExternalPage(parameters: readonly unknown[]) {
    this.year = Number(parameters[0]);
  }
}

@Page({
  template: `
    <form jwcid="@Form">
      <div jwcid="@Field" label="Email" hint="We send the receipt there.">
        <input jwcid="@TextField" type="email" value="ognl:email" />
      </div>
    </form>`,
})
export class FieldExample extends BasePage {
  static readonly writes = '>Email</label>';
  email = '';
}

@Page({
  template: `
    <form jwcid="@Form">
      <input jwcid="age@TextField" type="number" value="ognl:age" aria-label="Age" />
      <p jwcid="@FieldError" field="ognl:components.age" class="error"></p>
    </form>`,
})
export class FieldErrorExample extends BasePage {
  static readonly writes = 'name="age"';
  age = 18;
}

@Page({
  template: `
    <form jwcid="@Form" delegate="ognl:delegate">
      <span jwcid="@FieldLabel" field="ognl:components.address" />
      <input jwcid="address@ValidField" value="ognl:email" validator="ognl:emails" displayName="Email" />
    </form>`,
})
export class FieldLabelExample extends BasePage {
  static readonly writes = 'Email';
  @Bean() delegate!: ValidationDelegate;
  @Bean() emails!: EmailValidator;
  email = '';
}

@Page({ template: '<div jwcid="@Flashes"></div>' })
export class FlashesExample extends BasePage {
  static readonly writes = '<p class="flash flash-warning" role="status">We close at five today.</p>';
  @Load()
  warn(cycle: RequestCycle) {
    cycle.flash('We close at five today.', 'warning');
  }
}

@Page({ template: '<p jwcid="@For" source="ognl:titles" as="title" index="i">{{ i + 1 }}. {{ title }}</p>' })
export class ForExample extends BasePage {
  static readonly writes = '<p>1. Emma</p><p>2. Dune</p>';
  titles = ['Emma', 'Dune'];
}

@Page({
  template: `
    <li jwcid="@Foreach" source="ognl:titles" value="ognl:title" element="li">
      <span jwcid="@Insert" value="ognl:title" />
    </li>`,
})
export class ForeachExample extends BasePage {
  static readonly writes = '<li> Emma </li><li> Dune </li>';
  titles = ['Emma', 'Dune'];
  title = '';
}

@Page({
  template: `
    <form jwcid="@Form" success="ognl:listeners.greet">
      <div jwcid="@Field" label="Name"><input jwcid="@TextField" value="ognl:name" /></div>
      <button>Greet me</button>
    </form>`,
})
export class FormExample extends BasePage {
  static readonly writes = '<form method="post"';
  name = '';

  greet(cycle: RequestCycle) {
    cycle.flash(`Hello, ${this.name}!`);
    return cycle.redirectTo(this);
  }
}

@Page({
  template: `
    <p jwcid="likes@Fragment">{{ count }} likes</p>
    <button jwcid="@DirectButton" listener="ognl:listeners.like" hx-target="#likes">Like</button>`,
})
export class FragmentExample extends BasePage {
  static readonly writes = '<p id="likes">0 likes</p>';
  @Persistent() count = 0;

  like() {
    this.count++;
  }
}

@Page({ template: '<frameset cols="20%,*"><frame jwcid="@Frame" page="Home" /></frameset>' })
export class FrameExample extends BasePage {
  static readonly writes = 'src="/app?service=page/Home"';
}

@Page({ template: '<a jwcid="@GenericLink" href="ognl:website" anchor="contact">Contact</a>' })
export class GenericLinkExample extends BasePage {
  static readonly writes = 'href="https://example.org/#contact"';
  website = 'https://example.org/';
}

@Page({ template: '<form jwcid="@Form"><input jwcid="@Hidden" value="ognl:revision" /></form>' })
export class HiddenExample extends BasePage {
  static readonly writes = 'value="4"';
  revision = 4;
}

@Page({ template: '<p jwcid="@If" condition="ognl:overdue" class="warning">Please bring it back.</p>' })
export class IfExample extends BasePage {
  static readonly writes = '<p class="warning">Please bring it back.</p>';
  overdue = true;
}

@Page({ template: '<img jwcid="@Image" image="ognl:logo" alt="The library" />' })
export class ImageExample extends BasePage {
  static readonly writes = '<img src="/images/logo.svg"';
  @Asset({ external: '/images/logo.svg' }) logo!: Asset;
}

@Page({
  template: `
    <form jwcid="@Form"><input jwcid="@ImageSubmit" image="ognl:map" point="ognl:spot" alt="Choose a spot" /></form>`,
})
export class ImageSubmitExample extends BasePage {
  static readonly writes = 'type="image"';
  @Asset({ external: '/images/map.png' }) map!: Asset;
  spot: { x: number; y: number } | null = null;
}

@Page({ template: '<span jwcid="@Insert" value="ognl:price" format="ognl:euros">Sample text</span>' })
export class InsertExample extends BasePage {
  static readonly writes = '€12.50';
  price = 12.5;
  euros = new Intl.NumberFormat('en', { style: 'currency', currency: 'EUR' });
}

@Page({ template: '<address><span jwcid="@InsertText" value="ognl:address" /></address>' })
export class InsertTextExample extends BasePage {
  static readonly writes = '1 Harbour Street<br';
  address = '1 Harbour Street\nWhitby';
}

@Page({
  template: `
    <form jwcid="@Form">
      <p jwcid="@KeyedForeach" source="ognl:lines" value="ognl:line" key="ognl:line.id" element="p">
        <input jwcid="@TextField" value="ognl:line.note" />
      </p>
    </form>`,
})
export class KeyedForeachExample extends BasePage {
  static readonly writes = 'value="Gift wrap"';
  lines = [{ id: 7, note: 'Gift wrap' }];
  line = this.lines[0];
}

@Page({
  template: `
    <body jwcid="@Body">
      <form jwcid="@Form"><a jwcid="@LinkSubmit" listener="ognl:listeners.next" defer="true">Next</a></form>
    </body>`,
})
export class LinkSubmitExample extends BasePage {
  static readonly writes = '>Next</a>';
  @Persistent() step = 1;

  next() {
    this.step++;
  }
}

@Page({
  template: `
    <form jwcid="@Form">
      <p jwcid="@ListEdit" source="ognl:notes.keys" value="ognl:day" element="p">
        <input jwcid="@TextField" value="ognl:notes[day]" />
      </p>
    </form>`,
})
export class ListEditExample extends BasePage {
  static readonly writes = 'value="Closed"';
  notes = new Map([['Monday', 'Closed']]);
  day = '';
}

@Page({
  template: `
    <form jwcid="@Form">
      <select jwcid="@Select"><option jwcid="@Option" selected="ognl:express" label="Express" /></select>
    </form>`,
})
export class OptionExample extends BasePage {
  static readonly writes = '>Express</option>';
  express = false;
}

@Page({ template: '<a jwcid="@PageLink" page="Home" anchor="news">News</a>' })
export class PageLinkExample extends BasePage {
  static readonly writes = '<a href="/app?service=page/Home#news">News</a>';
}

@Page({
  template: '<form jwcid="@Form"><select jwcid="@PropertySelection" model="ognl:sizes" value="ognl:size" /></form>',
})
export class PropertySelectionExample extends BasePage {
  static readonly writes = '>Large</option>';
  sizes = new ListPropertySelectionModel(['Small', 'Large']);
  size = 'Small';
}

@Page({
  template: `
    <form jwcid="@Form">
      <span jwcid="@RadioGroup" selected="ognl:stars">
        <label jwcid="@For" source="ognl:[1, 2, 3]" as="n"><input jwcid="@Radio" value="ognl:n" /> {{ n }}</label>
      </span>
    </form>`,
})
export class RadioExample extends BasePage {
  static readonly writes = 'type="radio"';
  stars = 2;
}

@Page({
  template: `
    <form jwcid="@Form">
      <span jwcid="@RadioGroup" selected="ognl:delivery">
        <label><input jwcid="@Radio" value="post" /> By post</label>
        <label><input jwcid="@Radio" value="desk" /> At the desk</label>
      </span>
    </form>`,
})
export class RadioGroupExample extends BasePage {
  static readonly writes = 'checked';
  delivery = 'post';
}

@Page({
  template: `
    <template jwcid="@RenderBlock" block="ognl:components[tab]"></template>
    <template jwcid="summary@Block">A summary</template>
    <template jwcid="reviews@Block">The reviews</template>`,
})
export class RenderBlockExample extends BasePage {
  static readonly writes = 'The reviews';
  tab = 'reviews';
}

@Component({ template: '<section class="card"><template jwcid="@RenderBody"></template></section>' })
export class RenderBodyExample extends BaseComponent {
  static readonly writes = '<section class="card">The body</section>';
}

@Page({
  template: `
    <body jwcid="@Body">
      <a jwcid="@PageLink" page="Home"><img jwcid="@Rollover" image="ognl:dim" focus="ognl:lit" alt="Home" /></a>
    </body>`,
})
export class RolloverExample extends BasePage {
  static readonly writes = '/images/home-lit.png';
  @Asset({ external: '/images/home.png' }) dim!: Asset;
  @Asset({ external: '/images/home-lit.png' }) lit!: Asset;
}

@Page({
  template: `
    <body jwcid="@Body">
      <form jwcid="@Form">
        <input jwcid="coupon@TextField" value="ognl:code" />
        <span jwcid="@Script" script="/WEB-INF/Clear.script" field="ognl:components.coupon" />
      </form>
    </body>`,
})
export class ScriptExample extends BasePage {
  static readonly writes = 'function clear_coupon';
  code = '';
}

@Page({
  template: `
    <form jwcid="@Form">
      <select jwcid="@Select" multiple="true">
        <option jwcid="@Option" selected="ognl:milk" label="Milk" />
        <option jwcid="@Option" selected="ognl:sugar" label="Sugar" />
      </select>
    </form>`,
})
export class SelectExample extends BasePage {
  static readonly writes = 'multiple';
  milk = true;
  sugar = false;
}

@Page({ template: '<a jwcid="@ServiceLink" service="restart">Start again</a>' })
export class ServiceLinkExample extends BasePage {
  static readonly writes = '<a href="/app?service=restart">Start again</a>';
}

@Page({
  template: `
    <html jwcid="@Shell" title="The library" stylesheets="/site.css">
      <body jwcid="@Body">Welcome</body>
    </html>`,
})
export class ShellExample extends BasePage {
  static readonly writes = '<title>The library</title>';
}

@Page({
  template: `
    <form jwcid="@Form">
      <button jwcid="@Submit" listener="ognl:listeners.save" tag="draft" defer="true">Save as a draft</button>
    </form>`,
})
export class SubmitExample extends BasePage {
  static readonly writes = '>Save as a draft</button>';
  @Listener()
  save(status: string, cycle: RequestCycle) {
    cycle.flash(`Saved as ${status}.`);
  }
}

@Page({ template: '<form jwcid="@Form"><textarea jwcid="@TextArea" value="ognl:review" rows="4"></textarea></form>' })
export class TextAreaExample extends BasePage {
  static readonly writes = 'A fine book.</textarea>';
  review = 'A fine book.';
}

@Page({
  template: `
    <form jwcid="@Form">
      <input jwcid="@TextField" value="ognl:title" placeholder="Title" />
      <input jwcid="@TextField" value="ognl:copies" type="number" min="1" />
    </form>`,
})
export class TextFieldExample extends BasePage {
  static readonly writes = 'type="number"';
  title = '';
  copies = 1;
}

@Page({
  template: `
    <form jwcid="@Form" success="ognl:listeners.receive">
      <input jwcid="@Upload" files="ognl:photos" accept="image/*" />
    </form>`,
})
export class UploadExample extends BasePage {
  static readonly writes = 'enctype="multipart/form-data"';
  photos: UploadFile[] = [];

  receive(cycle: RequestCycle) {
    for (const photo of this.photos) cycle.flash(`${photo.fileName} has ${photo.size} bytes.`);
  }
}

@Page({
  template: `
    <form jwcid="@Form" delegate="ognl:delegate">
      <input jwcid="@ValidField" value="ognl:copies" validator="ognl:atLeastOne" displayName="Copies" />
    </form>`,
})
export class ValidFieldExample extends BasePage {
  static readonly writes = 'value="2"';
  @Bean() delegate!: ValidationDelegate;
  @Bean({ properties: { required: true, minimum: 1 } }) atLeastOne!: NumberValidator;
  copies = 2;
}
