import { type ApiKey, ApiKeys, apiKeySchema, type IssuedApiKey, issuedApiKeySchema } from '@edgeai/accounts';
import { type NewApiKey, newApiKeySchema } from '@edgeai/accounts';
import { type Page, type PageQuery, pageQuerySchema, pageSchema } from '@edgeai/schemas';
import { Body, Controller, Delete, Get, Param, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { type Requester, Who } from '../access/require-admission';
import { Documented } from '../http/documented';

@ApiTags('Account')
@Controller('api/keys')
export class ApiKeysController {
  constructor(private readonly keys: ApiKeys) {}

  @Post()
  @Documented('Create an API key', 201, issuedApiKeySchema)
  create(@Who() who: Requester, @Body({ schema: newApiKeySchema }) input: NewApiKey): Promise<IssuedApiKey> {
    return this.keys.issue(who, input);
  }

  @Get()
  @Documented('List API keys', 200, pageSchema(apiKeySchema))
  list(@Who() { userId }: Requester, @Query({ schema: pageQuerySchema }) page: PageQuery): Promise<Page<ApiKey>> {
    return this.keys.list(userId, page);
  }

  @Delete(':id')
  @Documented('Revoke an API key', 204)
  revoke(@Who() { userId }: Requester, @Param('id') id: string): Promise<void> {
    return this.keys.revoke(userId, id);
  }
}
