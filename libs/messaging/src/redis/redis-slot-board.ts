import type { Redis } from 'ioredis';
import { z } from 'zod';
import type { Unsubscribe } from '../broker';
import { type Claim, type Holding, holdingSchema, SlotBoard } from '../slot-board';
import { bounded, type RedisTarget } from './redis-connection';
import type { RedisSubscriptions } from './redis-subscriptions';

/** Reads the board and, given a holding and claims, posts them. Expiry goes by Redis's clock, which all share. */
const SCRIPT = `
local time = redis.call('TIME')
local now = time[1] * 1000 + math.floor(time[2] / 1000)
local own = ARGV[1] and cjson.decode(ARGV[1])
local board, taken = {}, {}
local function count(entry)
  for _, node in pairs(entry.leases) do taken[node] = (taken[node] or 0) + 1 end
end
for _, stored in ipairs(redis.call('HVALS', KEYS[1])) do
  local entry = cjson.decode(stored)
  entry.expiresInMs = entry.expiresAt - now
  if entry.expiresInMs <= 0 then
    redis.call('HDEL', KEYS[1], entry.holder)
  elseif not own or entry.holder ~= own.holder then
    count(entry)
    board[#board + 1] = cjson.encode(entry)
  end
end
if not own then return board end
count(own)
for _, claim in ipairs(cjson.decode(ARGV[2])) do
  if (taken[claim.node] or 0) < claim.slots then
    taken[claim.node] = (taken[claim.node] or 0) + 1
    own.leases[claim.id] = claim.node
  end
end
own.expiresAt = now + own.expiresInMs
local stored = cjson.encode(own)
redis.call('HSET', KEYS[1], own.holder, stored)
redis.call('PUBLISH', KEYS[1], stored)
board[#board + 1] = stored
return board`;

function parse(stored: string): Holding {
  return holdingSchema.parse(JSON.parse(stored));
}

/** One hash with a field for each holder, and a channel of the same name. */
export class RedisSlotBoard extends SlotBoard {
  constructor(
    private readonly redis: Redis,
    private readonly subscriptions: RedisSubscriptions,
    private readonly target: RedisTarget,
    private readonly key: string,
  ) {
    super();
  }

  post(holding: Holding, claims: readonly Claim[]): Promise<Holding[]> {
    return this.run(JSON.stringify(holding), JSON.stringify(claims));
  }

  read(): Promise<Holding[]> {
    return this.run();
  }

  watch(listener: (holding: Holding) => void): Promise<Unsubscribe> {
    return this.subscriptions.add(this.key, (message) => listener(parse(message)));
  }

  private async run(...values: string[]): Promise<Holding[]> {
    const board = await bounded(this.target, this.redis.eval(SCRIPT, 1, this.key, ...values));
    return z.array(z.string()).parse(board).map(parse);
  }
}
