import { Module } from '@nestjs/common';
import { TapestryModule } from 'nest-tapestry';

@Module({ imports: [TapestryModule.forRoot({ contextRoot: 'test/conformance/bench/webapp' })] })
export class AppModule {}
