import { type CanActivate, type DynamicModule, type ExecutionContext, Injectable, Module } from '@nestjs/common';
import { APP_GUARD, Reflector } from '@nestjs/core';

/** As most global guards do, it reads the metadata of the route and a header. */
@Injectable()
class Guard implements CanActivate {
  constructor(private readonly reflector: Reflector) {}

  canActivate(context: ExecutionContext): boolean {
    const isPublic = this.reflector.getAllAndOverride<boolean>('public', [context.getHandler(), context.getClass()]);
    return isPublic || context.switchToHttp().getRequest<{ headers: object }>().headers !== undefined;
  }
}

async function moduleOf(name: string): Promise<DynamicModule> {
  if (name !== 'classic' && name !== 'modern') return (await import('../everyday/peer.js')).peerModule(name);
  const [{ TapestryModule }, { everydayOptions }] = await Promise.all([
    import('nest-tapestry'),
    import('../everyday/pages.js'),
  ]);
  return TapestryModule.forRoot(everydayOptions(name === 'modern'));
}

// The variant is such as "modern" or "pug, guarded".
const [name, guarded] = process.argv[4]!.split(', ');

@Module({ imports: [await moduleOf(name!)], providers: guarded ? [{ provide: APP_GUARD, useClass: Guard }] : [] })
export class AppModule {}
