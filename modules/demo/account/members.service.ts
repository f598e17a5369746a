import { Injectable } from '@nestjs/common';

/** Stands in for a store of accounts, which would keep hashes and not passwords. */
@Injectable()
export class MembersService {
  async verify(card: string, password: string): Promise<boolean> {
    return card === '1001' && password === 'lantern';
  }
}
