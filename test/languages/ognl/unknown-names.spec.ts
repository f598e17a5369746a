import { compileExpression } from '../../../src/languages/ognl/index.js';
import { declareStrict } from '../../../src/java/index.js';

class Root {
  save() {}
}
declareStrict(Root);

it.each([
  ['save', '"listeners.save"'],
  ['Math.round(1)', "JavaScript's globals"],
])('says what to write for %s', (source, fix) => {
  const { get } = compileExpression(source, { classes: () => undefined });
  expect(() => get(new Root())).toThrow(expect.objectContaining({ fix: expect.stringContaining(fix) }));
});
