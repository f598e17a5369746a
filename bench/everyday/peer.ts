import {
  Body,
  Controller,
  type DynamicModule,
  Get,
  Header,
  Headers,
  HttpCode,
  Param,
  Post,
  Res,
  UnprocessableEntityException,
} from '@nestjs/common';
import { FIELDS, PROFILE, type Profile, SCHEMA } from './data.js';
import type { Views } from './views.js';

function profileIn(form: Record<string, string | undefined>): Profile {
  const profile: Record<string, unknown> = {};
  for (const { name, type, options } of FIELDS) {
    const text = form[name];
    if (options && !options.includes(text!)) throw new UnprocessableEntityException();
    profile[name] = type === 'checkbox' ? text !== undefined : type === 'number' ? Number(text) : text;
  }
  return profile as Profile;
}

/** A controller that calls compiled views directly, which is the least that Nest can add to an engine. */
export async function peerModule(engine: string): Promise<DynamicModule> {
  const { views } = (await import(`./${engine}.js`)) as { views: Views };
  const sessions = new Map<string, { name: string }>();
  const Html = (): MethodDecorator => Header('Content-Type', 'text/html; charset=utf-8');

  @Controller()
  class Peer {
    @Get('login/:name')
    logIn(
      @Param('name') name: string,
      @Res({ passthrough: true }) response: { header(name: string, value: string): void },
    ): string {
      const id = crypto.randomUUID();
      sessions.set(id, { name });
      response.header('set-cookie', `session=${id}`);
      return 'Logged in.';
    }

    @Get('issues')
    @Html()
    issues(): string {
      return views.issues();
    }

    @Get('dashboard')
    @Html()
    dashboard(@Headers('cookie') cookie: string): string {
      return views.dashboard(sessions.get(/session=([\w-]+)/.exec(cookie)![1]!)!.name);
    }

    @Get('profile')
    @Html()
    profile(): string {
      return views.profile(PROFILE, false);
    }

    @Post('profile')
    @HttpCode(200)
    @Html()
    save(@Body() form: Record<string, string>): string {
      const profile = profileIn(form);
      return views.profile(profile, SCHEMA.safeParse(profile).success);
    }
  }
  return { module: class PeerModule {}, controllers: [Peer] };
}
