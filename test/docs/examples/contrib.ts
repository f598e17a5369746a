// The examples of contrib's components in docs/components.md. `writes` is a part of what each must render.
import {
  BaseComponent,
  BasePage,
  Bean,
  Component,
  Page,
  StringPropertySelectionModel,
  ValidationDelegate,
} from 'nest-tapestry';
import { SortMode } from 'nest-tapestry/contrib';

@Page({
  template: `
    <span jwcid="@contrib:Choose" element="p">
      <span jwcid="@contrib:When" condition="ognl:stock > 0">In stock</span>
      <span jwcid="@contrib:Otherwise">Sold out</span>
    </span>`,
})
export class ChooseExample extends BasePage {
  static readonly writes = '<p> In stock';
  stock = 3;
}

@Page({
  template: `
    <form jwcid="@Form" delegate="ognl:delegate">
      <input jwcid="@contrib:DateField" date="ognl:due" displayName="Due" required="true" />
    </form>`,
})
export class DateFieldExample extends BasePage {
  static readonly writes = 'value="05/01/2030"';
  @Bean() delegate!: ValidationDelegate;
  due = new Date(2030, 4, 1);
}

@Page({
  template: `
    <form jwcid="@Form">
      <span jwcid="@contrib:FormConditional" condition="ognl:isGift">
        <input jwcid="@TextField" value="ognl:greeting" />
      </span>
    </form>`,
})
export class FormConditionalExample extends BasePage {
  static readonly writes = 'value="Enjoy!"';
  isGift = true;
  greeting = 'Enjoy!';
}

@Page({
  template: `
    <body jwcid="@Body">
      <form jwcid="@Form">
        <table jwcid="@contrib:FormTable" source="ognl:books" columns="title" row="ognl:book" convertor="ognl:byId" />
        <span jwcid="titleColumnValue@Block"><input jwcid="@TextField" value="ognl:book.title" /></span>
      </form>
    </body>`,
})
export class FormTableExample extends BasePage {
  static readonly writes = 'value="Emma"';
  books = [{ id: 1, title: 'Emma' }];
  book = this.books[0];
  byId = {
    getPrimaryKey: (book: { id: number }) => book.id,
    getValue: (id: number) => this.books.find((book) => book.id === id),
  };
}

@Component({
  template: '<span jwcid="@contrib:InheritInformalAny" element="aside"><span jwcid="@RenderBody" /></span>',
})
export class InheritInformalAnyExample extends BaseComponent {
  static readonly writes = '<aside title="A note">The body</aside>';
  static readonly attributes = 'title="A note"';
}

@Page({ template: '<footer><span jwcid="@contrib:InspectorButton" /></footer>' })
export class InspectorButtonExample extends BasePage {
  static readonly writes = 'service=page/contrib:Inspector';
}

@Page({
  template: `
    <body jwcid="@Body">
      <form jwcid="@Form"><input jwcid="@contrib:MaskEdit" mask="(###) ###-####" value="ognl:phone" /></form>
    </body>`,
})
export class MaskEditExample extends BasePage {
  static readonly writes = 'value="(555) 010-0100"';
  phone = '(555) 010-0100';
}

@Page({
  template: `
    <form jwcid="@Form">
      <span jwcid="@contrib:MultiplePropertySelection" model="ognl:genres" selectedList="ognl:chosen" />
    </form>`,
})
export class MultiplePropertySelectionExample extends BasePage {
  static readonly writes = 'checked';
  genres = new StringPropertySelectionModel(['Crime', 'Poetry', 'Travel']);
  chosen = ['Poetry'];
}

@Page({
  template: `
    <form jwcid="@Form" delegate="ognl:delegate">
      <input jwcid="@contrib:NumericField" value="ognl:copies" type="int" minimum="ognl:1" displayName="Copies" />
    </form>`,
})
export class NumericFieldExample extends BasePage {
  static readonly writes = 'value="2"';
  @Bean() delegate!: ValidationDelegate;
  copies = 2;
}

@Page({
  template: `
    <span jwcid="@contrib:Choose">
      <span jwcid="@contrib:When" condition="ognl:member">Welcome back</span>
      <span jwcid="@contrib:Otherwise" element="em">Please sign in</span>
    </span>`,
})
export class OtherwiseExample extends BasePage {
  static readonly writes = '<em>Please sign in</em>';
  member = false;
}

@Page({
  template: `
    <body jwcid="@Body">
      <form jwcid="@Form">
        <span jwcid="@contrib:Palette" model="ognl:genres" selected="ognl:chosen" sort="ognl:order" />
      </form>
    </body>`,
})
export class PaletteExample extends BasePage {
  static readonly writes = 'class="tapestry-palette"';
  genres = new StringPropertySelectionModel(['Crime', 'Poetry', 'Travel']);
  chosen = ['Poetry'];
  order = SortMode.USER;
}

@Page({ template: '<a jwcid="@contrib:PopupLink" href="help.html" features="width=400,height=300">Help</a>' })
export class PopupLinkExample extends BasePage {
  static readonly writes = '<a href="javascript://popup/';
}

@Page({ template: '<table jwcid="@contrib:Table" source="ognl:books" columns="title" />' })
export class SimpleTableColumnComponentExample extends BasePage {
  static readonly writes = 'SimpleTableColumnPage';
  books = [{ title: 'Emma' }];
}

@Page({
  template: `
    <body jwcid="@Body">
      <form jwcid="@Form"><table jwcid="@contrib:FormTable" source="ognl:books" columns="title" /></form>
    </body>`,
})
export class SimpleTableColumnFormComponentExample extends BasePage {
  static readonly writes = '>title</a>';
  books = [{ title: 'Emma' }];
}

@Page({
  template: `
    <table jwcid="@contrib:Table" source="ognl:books" columns="title, !year:Published:year" initialSortColumn="title" />`,
})
export class TableExample extends BasePage {
  static readonly writes = 'Published';
  books = [
    { title: 'Emma', year: 1815 },
    { title: 'Dune', year: 1965 },
  ];
}

@Page({
  template: `
    <table jwcid="@contrib:TableView" source="ognl:books" columns="title">
      <tr><th jwcid="@contrib:TableColumns" scope="col" /></tr>
    </table>`,
})
export class TableColumnsExample extends BasePage {
  static readonly writes = 'scope="col"';
  books = [{ title: 'Emma' }];
}

@Page({
  template: `
    <body jwcid="@Body">
      <form jwcid="@Form">
        <div jwcid="@contrib:TableView" source="ognl:books" columns="* title" pageSize="1" element="div">
          <span jwcid="@contrib:TableFormPages" />
        </div>
      </form>
    </body>`,
})
export class TableFormPagesExample extends BasePage {
  static readonly writes = '>2</a>';
  books = [{ title: 'Emma' }, { title: 'Dune' }];
}

@Page({
  template: `
    <form jwcid="@Form">
      <table jwcid="@contrib:TableView" source="ognl:books" columns="* title">
        <tr jwcid="@contrib:TableFormRows" row="ognl:book">
          <td><input jwcid="@TextField" value="ognl:book.title" /></td>
        </tr>
      </table>
    </form>`,
})
export class TableFormRowsExample extends BasePage {
  static readonly writes = 'value="Emma"';
  books = [{ title: 'Emma' }];
  book = this.books[0];
}

@Page({
  template: `
    <div jwcid="@contrib:TableView" source="ognl:books" columns="title" pageSize="1" element="div">
      <span jwcid="@contrib:TablePages" pagesDisplayed="5" />
    </div>`,
})
export class TablePagesExample extends BasePage {
  static readonly writes = '>2</a>';
  books = [{ title: 'Emma' }, { title: 'Dune' }];
}

@Page({
  template: `
    <ul jwcid="@contrib:TableView" source="ognl:books" columns="title" element="ul">
      <li jwcid="@contrib:TableRows" row="ognl:book" element="li"><span jwcid="@Insert" value="ognl:book.title" /></li>
    </ul>`,
})
export class TableRowsExample extends BasePage {
  static readonly writes = '<li>Emma</li>';
  books = [{ title: 'Emma' }];
  book = this.books[0];
}

@Page({
  template: `
    <table jwcid="@contrib:TableView" source="ognl:books" columns="title, year">
      <tr jwcid="@contrib:TableRows"><td jwcid="@contrib:TableValues" class="cell" /></tr>
    </table>`,
})
export class TableValuesExample extends BasePage {
  static readonly writes = '<td class="cell">1815</td>';
  books = [{ title: 'Emma', year: 1815 }];
}

@Page({
  template: `
    <table jwcid="@contrib:TableView" source="ognl:books" columns="title" pageSize="20">
      <caption><span jwcid="@contrib:TablePages" /></caption>
      <tr><th jwcid="@contrib:TableColumns" /></tr>
      <tr jwcid="@contrib:TableRows"><td jwcid="@contrib:TableValues" /></tr>
    </table>`,
})
export class TableViewExample extends BasePage {
  static readonly writes = '<td class="titleColumnValue">Emma</td>';
  books = [{ title: 'Emma' }];
}

@Page({
  template: `
    <form jwcid="@Form" delegate="ognl:delegate">
      <input jwcid="@contrib:ValidatingTextField" text="ognl:name" minimumLength="3" displayName="Name" />
    </form>`,
})
export class ValidatingTextFieldExample extends BasePage {
  static readonly writes = 'value="Ada"';
  @Bean() delegate!: ValidationDelegate;
  name = 'Ada';
}

@Page({
  template: `
    <span jwcid="@contrib:Choose">
      <span jwcid="@contrib:When" condition="ognl:stock > 10">In stock</span>
      <span jwcid="@contrib:When" condition="ognl:stock > 0" element="em">Only a few left</span>
    </span>`,
})
export class WhenExample extends BasePage {
  static readonly writes = '<em>Only a few left</em>';
  stock = 3;
}
