// Measures how the time of `nest-tapestry check` grows with the number of pages. Build first: npm run build
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { checkApplication } from '../dist/check/index.js';

const SIZES = [100, 1000];
const ROUNDS = 7;
const LARGEST_RATIO = 11;
const COMMAND = fileURLToPath(new URL('../dist/cli/main.js', import.meta.url));

const specification = (root, attributes, body) => `<?xml version="1.0"?>
<!DOCTYPE ${root} PUBLIC "-//Apache Software Foundation//Tapestry Specification 3.0//EN"
  "http://jakarta.apache.org/tapestry/dtd/Tapestry_3_0.dtd">
<${root} ${attributes}>${body}</${root}>`;

const template = (page, pages) => `<html jwcid="@Frame${page % (pages / 10)}" title="message:title">
  <a jwcid="@PageLink" page="Page${(page + 1) % pages}"><span key="next"/></a>
  <form jwcid="@Form" listener="ognl:listeners.save">
    <input jwcid="name"/>
    <tr jwcid="@Foreach" source="ognl:rows" value="ognl:row" element="tr" class="ognl:beans.stripe.next">
      <td><span jwcid="@Insert" value="ognl:row.title + ' of ' + visit.user.name"/></td>
      <td jwcid="@Conditional" condition="ognl:row.count > 0">
        <a jwcid="@DirectLink" listener="ognl:listeners.remove" parameters="ognl:row.id">Remove</a>
      </td>
    </tr>
  </form>
</html>`;

/** Each page has a class, a specification, a catalog and a template in two languages; every tenth adds a component. */
function generate(pages) {
  const root = mkdtempSync(join(tmpdir(), 'check-bench-'));
  const write = (path, text) => {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  };
  for (let page = 0; page < pages; page++) {
    const parts = `
  <property-specification name="row"/>
  <bean name="stripe" class="org.apache.tapestry.bean.EvenOdd"/>
  <component id="name" type="TextField"><binding name="value" expression="name"/></component>
`;
    write(`WEB-INF/Page${page}.page`, specification('page-specification', `class="shop.Page${page}"`, parts));
    write(`WEB-INF/Page${page}.properties`, 'title=Title\nnext=Next\n');
    write(`Page${page}.html`, template(page, pages));
    write(`Page${page}_fr.html`, template(page, pages));
  }
  for (let frame = 0; frame < pages / 10; frame++) {
    const parameter = '<parameter name="title" type="java.lang.String" direction="in" required="yes"/>';
    write(`WEB-INF/Frame${frame}.jwc`, specification('component-specification', '', parameter));
    write(`WEB-INF/Frame${frame}.html`, '<h1 jwcid="@Insert" value="ognl:title"/><div jwcid="@RenderBody"/>');
  }
  return root;
}

/** The sizes take turns, so that a change in the machine's load falls on both. */
async function measure(label, roots, run) {
  const times = roots.map(() => []);
  for (let round = 0; round <= ROUNDS; round++) {
    for (const [index, root] of roots.entries()) {
      const start = performance.now();
      await run(root, SIZES[index]);
      // The first round warms the file cache and the compiler.
      if (round > 0) times[index].push(performance.now() - start);
    }
  }
  const [small, large] = times.map((list) => list.sort((a, b) => a - b)[ROUNDS >> 1]);
  console.log(`${label}: ${small.toFixed(0)} ms and ${large.toFixed(0)} ms, ratio ${(large / small).toFixed(1)}`);
  return large / small;
}

const roots = SIZES.map(generate);
try {
  console.log(`${SIZES.join(' and ')} pages, median of ${ROUNDS}; Node ${process.version}, ${cpus()[0].model}`);
  const ratio = await measure('whole command', roots, (root) =>
    execFileSync(process.execPath, [COMMAND, 'check', root], { stdio: 'ignore' }),
  );
  await measure('checking alone', roots, async (root, size) => {
    const { diagnostics, pages } = await checkApplication({ root });
    if (diagnostics.length > 0 || pages.length !== size) throw new Error('The generated application was misread.');
  });
  if (ratio > LARGEST_RATIO) process.exitCode = 1;
} finally {
  for (const root of roots) rmSync(root, { recursive: true });
}
