import { type Page, pageSchema, type UserId } from '@edgeai/schemas';
import type { Origin } from '@edgeai/store';
import { Body, Delete, Get, Inject, Param, Patch, Post, Query, type Type } from '@nestjs/common';
import type { z } from 'zod';
import { type Requester, Who } from '../access/require-admission';
import { Documented } from '../http/documented';
import { IdempotencyKey } from '../http/request-values';

export interface Shelf<Item, Changes, Filter> {
  list(userId: UserId, query: Filter): Promise<Page<Item>>;
  get(userId: UserId, id: string): Promise<Item>;
  update(userId: UserId, id: string, changes: Changes): Promise<Item>;
  delete(userId: UserId, id: string): Promise<void>;
}

export interface Resource<Item, Changes, Filter, Repository> {
  repository: Type<Repository>;
  /** With its article, for the documentation. */
  noun: string;
  listSummary: string;
  item: z.ZodType<Item>;
  changes: z.ZodType<Changes>;
  query: z.ZodType<Filter>;
}

/** The base of a controller with the routes that list, read, change and delete a kind of record. */
export function shelfController<Item, Changes, Filter, Repository extends Shelf<Item, Changes, Filter>>(
  resource: Resource<Item, Changes, Filter, Repository>,
): Type<{ records: Repository }> {
  class ShelfController {
    constructor(@Inject(resource.repository) readonly records: Repository) {}

    @Get()
    @Documented(resource.listSummary, 200, pageSchema(resource.item))
    list(@Who() { userId }: Requester, @Query({ schema: resource.query }) query: Filter): Promise<Page<Item>> {
      return this.records.list(userId, query);
    }

    @Get(':id')
    @Documented(`Read ${resource.noun}`, 200, resource.item)
    get(@Who() { userId }: Requester, @Param('id') id: string): Promise<Item> {
      return this.records.get(userId, id);
    }

    @Patch(':id')
    @Documented(`Change ${resource.noun}`, 200, resource.item)
    update(
      @Who() { userId }: Requester,
      @Param('id') id: string,
      @Body({ schema: resource.changes }) changes: Changes,
    ): Promise<Item> {
      return this.records.update(userId, id, changes);
    }

    @Delete(':id')
    @Documented(`Delete ${resource.noun}`, 204)
    delete(@Who() { userId }: Requester, @Param('id') id: string): Promise<void> {
      return this.records.delete(userId, id);
    }
  }
  return ShelfController;
}

type Creating<Item, Input> = { create(userId: UserId, input: Input, origin?: Origin): Promise<Item> };

/** The same, for records that are created from JSON. */
export function recordsController<Item, Input, Changes, Filter>(
  resource: Resource<Item, Changes, Filter, Shelf<Item, Changes, Filter> & Creating<Item, Input>> & {
    input: z.ZodType<Input>;
  },
): Type<object> {
  class RecordsController extends shelfController(resource) {
    @Post()
    @Documented(`Create ${resource.noun}`, 201, resource.item)
    create(
      @Who() { userId }: Requester,
      @Body({ schema: resource.input }) input: Input,
      @IdempotencyKey() key: string | undefined,
    ): Promise<Item> {
      return this.records.create(userId, input, key === undefined ? undefined : { key, request: input });
    }
  }
  return RecordsController;
}
