// The examples of WML's components in docs/components.md. `writes` is a part of what each must render.
import { Asset, Page, StringPropertySelectionModel } from 'nest-tapestry';
import { Deck } from 'nest-tapestry/wml';

@Page({ template: '<wml><card jwcid="@wml:Card" title="Welcome"><p>Open from nine</p></card></wml>' })
export class CardExample extends Deck {
  static readonly writes = '<card title="Welcome">';
}

@Page({ template: '<do jwcid="@wml:Do" type="prev" label="Back"><prev /></do>' })
export class DoExample extends Deck {
  static readonly writes = '<do type="prev" label="Back">';
}

@Page({ template: '<anchor>Renew<go jwcid="@wml:Go" listener="ognl:listeners.renew" /></anchor>' })
export class GoExample extends Deck {
  static readonly writes = '<go method="post"';
  days = 14;

  renew() {
    this.days += 14;
  }
}

@Page({ template: '<img jwcid="@wml:Image" image="ognl:logo" alt="The library" />' })
export class ImageExample extends Deck {
  static readonly writes = 'src="/images/logo.wbmp"';
  @Asset({ external: '/images/logo.wbmp' }) logo!: Asset;
}

@Page({ template: '<input jwcid="@wml:Input" name="card" format="NNNN" value="ognl:cardNumber" />' })
export class InputExample extends Deck {
  static readonly writes = 'value="1234"';
  cardNumber = '1234';
}

@Page({ template: '<onevent jwcid="@wml:OnEvent" type="ontimer"><go href="#menu" /></onevent>' })
export class OnEventExample extends Deck {
  static readonly writes = '<onevent type="ontimer">';
}

@Page({
  template: '<select jwcid="@wml:Select" name="size"><option jwcid="@wml:Option" value="S">Small</option></select>',
})
export class OptionExample extends Deck {
  static readonly writes = '<option value="S">Small</option>';
}

@Page({ template: '<go jwcid="@wml:Go"><postfield jwcid="@wml:Postfield" name="card" value="ognl:cardNumber" /></go>' })
export class PostfieldExample extends Deck {
  static readonly writes = 'value="$(card)"';
  cardNumber: string | null = null;
}

@Page({ template: '<select jwcid="@wml:PropertySelection" name="size" model="ognl:sizes" />' })
export class PropertySelectionExample extends Deck {
  static readonly writes = '>Large</option>';
  sizes = new StringPropertySelectionModel(['Small', 'Large']);
}

@Page({
  template: `
    <select jwcid="@wml:Select" name="extras" title="Extras" multiple="true">
      <option jwcid="@wml:Option" value="milk">Milk</option>
      <option jwcid="@wml:Option" value="sugar">Sugar</option>
    </select>`,
})
export class SelectExample extends Deck {
  static readonly writes = 'multiple="true"';
}

@Page({
  template: `
    <go jwcid="@wml:Go"><postfield jwcid="@wml:SelectionField" name="size" model="ognl:sizes" value="ognl:size" /></go>`,
})
export class SelectionFieldExample extends Deck {
  static readonly writes = 'value="$(size)"';
  sizes = new StringPropertySelectionModel(['Small', 'Large']);
  size: string | null = null;
}

@Page({ template: '<refresh><setvar jwcid="@wml:Setvar" name="town" value="ognl:town" /></refresh>' })
export class SetvarExample extends Deck {
  static readonly writes = '<setvar name="town" value="Whitby"';
  town = 'Whitby';
}

@Page({ template: '<card jwcid="@wml:Card" ontimer="#menu"><timer jwcid="@wml:Timer" value="30" /></card>' })
export class TimerExample extends Deck {
  static readonly writes = '<timer value="30"';
}
