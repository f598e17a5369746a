import { createReadStream } from 'node:fs';
import { createRequire } from 'node:module';
import { Controller, Get, Header, StreamableFile } from '@nestjs/common';

/** The templates work as well with htmx 2, with Turbo, or with no script. */
const LIBRARY = createRequire(import.meta.url).resolve('htmx.org/dist/htmx.min.js');

@Controller()
export class ClientScriptController {
  @Get('client.js')
  @Header('cache-control', 'max-age=3600')
  script(): StreamableFile {
    return new StreamableFile(createReadStream(LIBRARY), { type: 'text/javascript' });
  }
}
