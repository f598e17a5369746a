import { BasePage } from 'nest-tapestry';
import { clicking, expectMistakes, insert } from '../harness/mistakes.js';

class Subject extends BasePage {
  count = 1;
  tags = new Set(['a']);
}

it('each mistake in a template, an expression or a listener script has its error, at its place', () =>
  expectMistakes(
    [
      ['template-id-repeated', '<i jwcid="one@Any"/>»<b jwcid="one@Any"/>'],
      ['expression-pipe', '{{ count »| number }}', { modern: true }],
      ['expression-not-callable', insert('»(count)(2)')],
      ['position-unsupported', insert('»tags[^]')],
      ['map-class-invalid', insert('»#@java.util.ArrayList@{1: 2}')],
      ['projection-of-null', insert('»(null).{name}')],
      [
        'listener-arguments-invalid',
        '<a jwcid="go">Go</a>',
        {
          specification:
            '<component id="go" type="DirectLink"><listener-binding name="listener">»len(1, 2)</listener-binding></component>',
          act: clicking('Go'),
        },
      ],
    ],
    Subject,
  ));
