import { Controller, Get, Injectable, Module } from '@nestjs/common';
import type { Monitor, MonitorFactory } from 'nest-tapestry';

/** How often each page has been shown. */
@Injectable()
class Footfall {
  readonly views = new Map<string, number>();

  count(pageName: string): void {
    this.views.set(pageName, (this.views.get(pageName) ?? 0) + 1);
  }
}

/** A part of the framework that takes a Nest provider. DemoModule binds it in the application's container. */
@Injectable()
export class FootfallMonitors implements MonitorFactory {
  constructor(private readonly footfall: Footfall) {}

  createMonitor(): Monitor {
    return { pageRenderEnd: (pageName) => this.footfall.count(pageName) };
  }
}

@Controller('footfall')
class FootfallController {
  constructor(private readonly footfall: Footfall) {}

  @Get()
  views(): Record<string, number> {
    return Object.fromEntries(this.footfall.views);
  }
}

@Module({ providers: [Footfall], controllers: [FootfallController] })
export class FootfallModule {}
