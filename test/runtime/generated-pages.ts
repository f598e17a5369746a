import fc from 'fast-check';

// Templates for generated-pages.spec.ts, which has the classes that they name. `#` stands for a number that makes an id
// unique, and `%` for further attributes.

const VALUES = ['see(next())', 'slow(next())', 'data.none', 'data.text', 'slow(data).text', 'data.flag', 'row', 'kept'];

const ATTRIBUTES = [
  ' class="a &amp; é"',
  ' title="ognl:see(data.text)"',
  ' lang="ognl:slow(data.none)"',
  ' id="own"',
  ' id="ognl:see(data.text)"',
  ' aria-describedby="other"',
  ' disabled="true"',
  ' disabled="ognl:see(false)"',
  ' disabled="ognl:slow(data.flag)"',
];

/** `~` stands for a value. */
const LEAVES = [
  'a &amp; b',
  '<i jwcid="@Insert" value="ognl:~"/>',
  '<i jwcid="@Insert" value="ognl:~" class="c"%/>',
  '<i jwcid="@Insert" value="ognl:data.amount" format="ognl:see(money)"/>',
  '<i jwcid="@Insert" value="ognl:fail()"/>',
  '<i jwcid="@RenderBlock" block="ognl:components.block"/>',
  '<a jwcid="@PageLink" page="Target"%>t</a>',
  '<a jwcid="@GenericLink" href="ognl:see(palette[1])"%>g</a>',
  '<a jwcid="l#@PageLink" page="Target" disabled="ognl:data.flag"><i jwcid="@Insert" value="ognl:components.l#.disabled"/></a>',
  '<a jwcid="@DirectLink" listener="ognl:listeners.pressed" parameters="ognl:~"%>d</a>',
  '<a jwcid="@GenericLink" href="ognl:requestCycle.rewinding ? null : palette[0]">g</a>',
  '<button jwcid="@DirectButton" listener="ognl:listeners.pressed" parameters="ognl:~" confirm="ognl:~"%>b</button>',
  '<input jwcid="b#@DirectButton" listener="ognl:listeners.pressed" hx-target="main"%/>',
];

const FIELDS = [
  '<input jwcid="f#@TextField" value="ognl:data.text"%/>',
  '<input jwcid="f#@TextField" value="ognl:slow(data).none"%/>',
  '<input jwcid="f#@TextField" value="ognl:kept"%/>',
  '<input jwcid="f#@TextField" value="ognl:broken"%/>',
  '<textarea jwcid="f#@TextArea" value="ognl:slow(data).text"%></textarea>',
  '<input jwcid="f#@Checkbox" selected="ognl:data.flag"%/>',
  '<input jwcid="f#@Checkbox" selected="ognl:broken"%/>',
  '<input jwcid="f#@Checkbox" selected="ognl:data.flag" class="ognl:components.f#.selected"/>',
  '<select jwcid="f#@PropertySelection" value="ognl:data.color" model="ognl:see(model)"%></select>',
  '<input jwcid="f#@ValidField" value="ognl:slow(data).amount" validator="ognl:see(whole)" displayName="Amount"%/>',
  '<input jwcid="f#@ValidField" value="ognl:data.text" validator="ognl:curious" displayName="ognl:~"%/>',
  `<i jwcid="@FieldLabel" field="ognl:components.f#"/>
   <input jwcid="f#@ValidField" value="ognl:data.amount" validator="ognl:whole" displayName="A &lt; B"%/>`,
  `<i jwcid="f#@RadioGroup" selected="ognl:data.color"><input jwcid="@Radio" value="red"%/>
   <input jwcid="@Radio" value="ognl:~"/></i>`,
  '<select jwcid="f#@Select"%><option jwcid="@Option" selected="ognl:slow(data).flag" label="ognl:~">x</option></select>',
  '<input jwcid="f#@Hidden" value="ognl:data.amount"/>',
  '<input jwcid="f#@Submit" label="ognl:~" listener="ognl:listeners.pressed"%/>',
  '<a jwcid="f#@LinkSubmit" listener="ognl:listeners.pressed">s</a>',
  '<i jwcid="@Wrapper" value="ognl:slow(data).text"/>',
  '<i jwcid="@Heir" value="ognl:data.text"/>',
  '<select jwcid="f#@Choice" value="ognl:data.color" options="ognl:slow(palette)" blank="ognl:~"%></select>',
  '<p jwcid="@Field" label="ognl:~" hint="ognl:~"><input jwcid="f#@TextField" value="ognl:data.text"%/></p>',
  `<p jwcid="g#@Field" label="ognl:~">
   <input jwcid="f#@TextField" value="ognl:data.text" placeholder="ognl:components.g#.label"/></p>`,
  '<p jwcid="@Field" label="L" hint="ognl:~"><i jwcid="f#@Choice" value="ognl:data.color" options="ognl:palette" as="radio"%/></p>',
  '<i jwcid="f#@Choice" value="ognl:data.none" options="ognl:slow(palette)" as="checkbox"%/>',
  '<p jwcid="@Field" label="L" hint="H"><input jwcid="f#@TextField" value="ognl:fail()"%/></p>',
];

/** `…` stands for a body. */
const ENCLOSURES = [
  '<p jwcid="t#@Panel" title="ognl:~">…<i jwcid="@Insert" value="ognl:components.t#.title"/></p>',
  '<p jwcid="@Panel" title="fixed" note="ognl:~">…</p>',
  '<p jwcid="@Twice" title="ognl:~">…</p>',
  '<p jwcid="@Hooked" title="ognl:~">…</p>',
  '<p jwcid="@Bracketed" title="ognl:~">…</p>',
  '<p jwcid="@Tree" depth="2">…</p>',
  '<p jwcid="@Attempt">…</p>',
  '<p jwcid="@Any"%>…</p>',
  '<p jwcid="@Conditional" condition="ognl:~" element="q"%>…</p>',
  '<p jwcid="@Foreach" source="ognl:slow(palette)" value="ognl:row">…</p>',
  `<p jwcid="e#@Foreach" source="ognl:see(palette)">…<i jwcid="@Insert" value="ognl:ask('e#', 'value')"/></p>`,
  `<p jwcid="c#@Conditional" condition="ognl:~">…<i jwcid="@Insert" value="ognl:ask('c#', 'condition')"/></p>`,
  `<p jwcid="i#@If" condition="ognl:~" title="ognl:ask('i#', 'condition')">…</p>`,
  '<p jwcid="@Field" label="ognl:~" hint="H">…</p>',
];

const FORMS = [
  ' delegate="ognl:plain"',
  ' delegate="ognl:plain" direct="false"',
  ' delegate="ognl:curiousDelegate"',
  ' delegate="ognl:lateDelegate"',
];

/** `…` stands for the form. */
const DOCUMENTS = [
  '<p jwcid="@Attempt">…</p>',
  '<html jwcid="@Shell" title="ognl:~" stylesheets="ognl:slow(palette)"%><body jwcid="@Body">…</body></html>',
  '<html jwcid="@Shell" title="A &amp; é"><body jwcid="@Body"%>…</body></html>',
];

function filled(patterns: string[]): fc.Arbitrary<string> {
  const attributes = fc.uniqueArray(fc.constantFrom(...ATTRIBUTES), {
    maxLength: 2,
    selector: (one) => one.split('=')[0],
  });
  return fc
    .tuple(fc.constantFrom(...patterns), attributes, fc.constantFrom(...VALUES))
    .map(([pattern, more, value]) => pattern.replace('%', more.join('')).replaceAll('~', value));
}

const { nodes } = fc.letrec<{ nodes: string[]; node: string[] }>((tie) => ({
  nodes: fc.array(tie('node'), { minLength: 1, maxLength: 3 }).map((all) => all.flat()),
  node: fc.oneof(
    { maxDepth: 3, depthSize: 'large' },
    filled([...LEAVES, ...FIELDS]).map((leaf) => [leaf]),
    {
      weight: 2,
      arbitrary: fc.tuple(filled(ENCLOSURES), tie('nodes')).map(([enclosure, body]) => {
        const [start, end] = enclosure.split('…') as [string, string];
        return [start, ...body, `…${end}`];
      }),
    },
  ),
}));

/** Gives each piece its number, which the end of an enclosure shares with its start. */
function numbered(pieces: string[]): string {
  const open: number[] = [];
  return pieces
    .map((piece, index) => {
      if (piece.startsWith('…')) return piece.slice(1).replaceAll('#', String(open.pop()));
      if (/^<p [^>]*>$/.test(piece)) open.push(index);
      return piece.replaceAll('#', String(index));
    })
    .join('');
}

/** A form of users' components, stock fields, loops and blocks, whose bindings may wait or fail. */
export const template = fc
  .tuple(filled(DOCUMENTS), fc.constantFrom(...FORMS), nodes, filled(FIELDS))
  .map(([document, form, body, lent]) => {
    const block = `<p jwcid="block@Block">${lent.replaceAll('#', 'Lent')}</p>`;
    return block + document.replace('…', () => `<form jwcid="@Form"${form}>${numbered(body)}</form>`);
  });
