import { Controller, Get, Header, Post, Req, type Type } from '@nestjs/common';
import { TapestryModule, type TapestryOptions } from 'nest-tapestry';
import { PageTester, type PageTesterOptions } from 'nest-tapestry/testing';

const running: PageTester[] = [];
afterEach(() => Promise.all(running.splice(0).map((tester) => tester.close())));

export async function track(starting: Promise<PageTester>): Promise<PageTester> {
  const tester = await starting;
  running.push(tester);
  return tester;
}

export function start(options: TapestryOptions, more?: PageTesterOptions, controllers?: Type[]): Promise<PageTester> {
  return track(PageTester.create({ imports: [TapestryModule.forRoot(options)], controllers }, more));
}

/** Shows plain HTML. What is posted to /echo comes back as JSON. */
export async function showing(html: string): Promise<PageTester> {
  @Controller()
  class Plain {
    @Get('plain')
    @Header('content-type', 'text/html; charset=utf-8')
    page() {
      return html;
    }

    @Post('echo')
    echo(@Req() request: any) {
      return request.body;
    }
  }
  const tester = await start({}, {}, [Plain]);
  await tester.open('/plain');
  return tester;
}
