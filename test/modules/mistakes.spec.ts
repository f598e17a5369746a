import { BasePage, StringPropertySelectionModel } from 'nest-tapestry';
import { ContribLibrary } from 'nest-tapestry/contrib';
import { WmlLibrary } from 'nest-tapestry/wml';
import { expectMistakes, firstErrorIn, form, submitting } from '../harness/mistakes.js';
import { start } from '../harness/test-application.js';

const libraries = { contrib: ContribLibrary, wml: WmlLibrary };

class Subject extends BasePage {
  text = '';
  colours = new StringPropertySelectionModel(['red']);
}

const table = (attributes: string) => `<p>»<table jwcid="@contrib:Table" ${attributes}/>`;

it('each misuse of a component of contrib or WML has its error, at its place', () =>
  expectMistakes(
    [
      ['choice-misplaced', '<p>»<i jwcid="@contrib:When" condition="ognl:true"/>'],
      ['component-type-not-included', '<p>»<i jwcid="@contrib:Tree"/>'],
      ['contrib-parameter-null', form('»<input jwcid="@contrib:MaskEdit" mask="ognl:null" value="ognl:text"/>')],
      [
        'selection-not-a-list',
        form('»<i jwcid="@contrib:MultiplePropertySelection" model="ognl:colours" selectedList="ognl:null"/>'),
        { act: submitting() },
      ],
      [
        'condition-not-sent',
        form('»<i jwcid="shown@contrib:FormConditional" condition="ognl:true"/>'),
        { status: 400, act: submitting({ shown: null }) },
      ],
      ['table-model-missing', table('columns="name"')],
      ['table-model-invalid', table('tableModel="ognl:{1}"')],
      ['table-source-invalid', table('source="rows" columns="name"')],
      ['table-columns-invalid', table('source="ognl:{1}" columns="ognl:7"')],
      ['table-column-invalid', table('source="ognl:{1}" columns="ognl:{7}"')],
      ['table-part-misplaced', '<p>»<tr jwcid="@contrib:TableRows"/>'],
      ['wml-nested', '<card jwcid="@wml:Card">»<card jwcid="inner@wml:Card"/></card>'],
      ['wml-field-misplaced', '<p>»<postfield jwcid="@wml:Postfield" name="a" value="ognl:text"/>'],
      ['wml-parameter-null', '<p>»<do jwcid="@wml:Do" type="ognl:null"/>'],
    ],
    Subject,
    { libraries },
  ));

it('the Inspector does not exist in production', async () => {
  const { visitor, logs } = await start({ libraries, development: false });
  const { status } = await visitor.open('contrib:Inspector');
  expect([status, firstErrorIn(logs).code]).toEqual([404, 'inspector-unavailable']);
});
