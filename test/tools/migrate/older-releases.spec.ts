// What applications have that were written for a release before 3.0.4, or for one with patches.

import { checkApplication } from '../../../src/tools/check/index.js';
import { ApplicationRuntimeException } from '../../../src/index.js';
import { AssetService } from '../../../src/nest/ported-code/index.js';
import { start, textOf, writeFiles, xml } from '../../harness/test-application.js';

test('an asset service that insists on one parameter serves private assets', async () => {
  class OldAssetService extends AssetService {
    override getLink(...args: Parameters<AssetService['getLink']>) {
      if (args[2]?.length !== 1) throw new ApplicationRuntimeException('One parameter is needed.');
      return super.getLink(...args);
    }
  }
  const { visitor } = await start({
    classes: { OldAssetService },
    files: {
      'WEB-INF/app.application': xml('<application><service name="asset" class="OldAssetService"/></application>'),
      'WEB-INF/Home.page': xml(
        '<page-specification><private-asset name="a" resource-path="/a.txt"/></page-specification>',
      ),
      'WEB-INF/classes/a.txt': 'asset',
      'Home.html': '<img jwcid="@Image" image="ognl:assets.a"/>',
    },
  });
  const url = /src="(.*?)"/.exec((await visitor.get('/app')).text)![1]!.replaceAll('&amp;', '&');
  expect((await visitor.get(url)).text).toBe('asset');
  expect((await visitor.get(url.replace(/S[\da-f]{32}/, `S${'0'.repeat(32)}`))).status).toBe(404);
});

test('every catalog falls back on the global one, in the server and in check', async () => {
  const contextRoot = writeFiles({
    'WEB-INF/app.application': xml(
      '<application><property name="org.apache.tapestry.global-properties" value="shop.All"/></application>',
    ),
    'WEB-INF/classes/shop/All.properties': 'a = global\nb = global',
    'WEB-INF/Home.page': xml('<page-specification/>'),
    'WEB-INF/Home.properties': 'a = own',
    'Home.html': '<span key="a"/>,<span key="b"/>,<span key="c"/>',
  });
  const { visitor } = await start({ contextRoot });
  expect(textOf(await visitor.get('/app'))).toBe('own,global,[C]');
  const { diagnostics } = await checkApplication({ root: contextRoot });
  expect(diagnostics.map(({ error }) => error.message)).toEqual([expect.stringContaining('no message "c"')]);
});
