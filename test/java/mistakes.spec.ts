import { expectMistakes, insert } from '../harness/mistakes.js';

it('each misuse of a Java class has its error, at its expression', () =>
  expectMistakes([
    ['class-not-constructible', insert('»new java.util.List()')],
    ['index-unsupported', insert('»{1, 2}[new java.util.Date()]')],
    ['collection-read-only', insert('»@java.util.Collections@unmodifiableList({1}).add(2)')],
    ['element-missing', insert('»{}.iterator().next()')],
    ['size-out-of-range', insert('»new int[-1]')],
    ['comparison-impossible', insert('»page > engine')],
    ['rounding-needed', insert('»new java.math.BigDecimal(1).divide(new java.math.BigDecimal(3))')],
    ['format-style-unknown', insert('»@java.text.DateFormat@getDateInstance(9)')],
    [
      'format-rounding-needed',
      insert(
        "»#f = new java.text.DecimalFormat('0'), #f.setRoundingMode(@java.math.RoundingMode@UNNECESSARY), #f.format(1.5)",
      ),
    ],
    ['format-choices-unpaired', insert("»new java.text.ChoiceFormat({0, 1}, {'none'})")],
  ]));
