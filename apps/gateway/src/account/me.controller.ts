import { type Profile, type ProfileChanges, profileChangesSchema, Profiles, profileSchema } from '@edgeai/accounts';
import { Body, Controller, Get, Patch } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { type Requester, Who } from '../access/require-admission';
import { Documented } from '../http/documented';

@ApiTags('Account')
@Controller('api/me')
export class MeController {
  constructor(private readonly profiles: Profiles) {}

  @Get()
  @Documented("Read the caller's settings", 200, profileSchema)
  get(@Who() { userId }: Requester): Promise<Profile> {
    return this.profiles.get(userId);
  }

  @Patch()
  @Documented("Change the caller's settings", 200, profileSchema)
  update(
    @Who() { userId }: Requester,
    @Body({ schema: profileChangesSchema }) changes: ProfileChanges,
  ): Promise<Profile> {
    return this.profiles.update(userId, changes);
  }
}
