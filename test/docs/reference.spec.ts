import { readFileSync, writeFileSync } from 'node:fs';
import { componentReference, REFERENCE, shippedComponents } from './component-reference.js';

describe('the component reference', () => {
  it('is that of the components as they are', async () => {
    const generated = await componentReference();
    if (process.env.npm_lifecycle_event === 'docs') writeFileSync(REFERENCE, generated);
    expect(readFileSync(REFERENCE, 'utf8')).toBe(generated);
  });

  it('describes every component and parameter', () => {
    const parts = Object.values(shippedComponents())
      .flat()
      .flatMap((component) => [component, ...component.parameters.values()]);
    expect(parts.filter((part) => !part.description).map(({ name, location }) => `${name} at ${location}`)).toEqual([]);
  });
});
