import { Module } from '@nestjs/common';
import { TapestryModule } from 'nest-tapestry';
import { Login } from './login.page.js';
import { MembersService } from './members.service.js';

@Module({ imports: [TapestryModule.forFeature({ modern: true, pages: [Login] })], providers: [MembersService] })
export class AccountModule {}
