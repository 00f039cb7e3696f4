import { type Profile, type ProfileChanges, profileChangesSchema, Profiles, profileSchema } from '@edgeai/accounts';
import { Body, Controller, Get, Patch } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { type Requester, Who } from '../access/require-admission';
import { Documented } from '../http/documented';

type Me = Profile & Pick<Requester, 'admin'>;

@ApiTags('Account')
@Controller('api/me')
export class MeController {
  constructor(private readonly profiles: Profiles) {}

  @Get()
  @Documented("Read the caller's settings", 200, profileSchema)
  async get(@Who() { userId, admin }: Requester): Promise<Me> {
    return { ...(await this.profiles.get(userId)), admin };
  }

  @Patch()
  @Documented("Change the caller's settings", 200, profileSchema)
  async update(
    @Who() { userId, admin }: Requester,
    @Body({ schema: profileChangesSchema }) changes: ProfileChanges,
  ): Promise<Me> {
    return { ...(await this.profiles.update(userId, changes)), admin };
  }
}
