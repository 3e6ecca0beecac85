/**
 * Every operation of the store, as one script so that each is atomic.
 *
 * KEYS: the tags (a hash of each tag's last write, under an epoch), the open writes, and for `get` and `set` a region's
 * entries and their order. A stamp covers the epoch, so if Redis evicts or loses the tags, every entry is stale.
 * ARGV: the operation, an id that is never used twice, then the operation's own arguments.
 */
export const SCRIPT = `
local tags, writes, entries, order = KEYS[1], KEYS[2], KEYS[3], KEYS[4]
local operation, id = ARGV[1], ARGV[2]
local time = redis.call('TIME')
local now = time[1] * 1000 + time[2] / 1000
local WRITE_LEASE_MS, IDLE_REGION_MS = 30000, 86400000

local function touch(names)
  for _, name in ipairs(names) do redis.call('HSET', tags, name, id) end
end

if operation == 'get' then
  local key, names, isLru = ARGV[3], cjson.decode(ARGV[4]), ARGV[5] == 'lru'
  local open, isOpen = redis.call('HGETALL', writes), {}
  for index = 1, #open, 2 do
    local write = cjson.decode(open[index + 1])
    if write.deadline < now then
      touch(write.tags)
      redis.call('HDEL', writes, open[index])
    else
      for _, name in ipairs(write.tags) do isOpen[name] = true end
    end
  end
  for _, name in ipairs(names) do if isOpen[name] then return {} end end

  redis.call('HSETNX', tags, ':epoch', id)
  local versions = redis.call('HMGET', tags, ':epoch', unpack(names))
  for index = 1, #names + 1 do versions[index] = versions[index] or '' end
  local stamp = redis.sha1hex(ARGV[4] .. table.concat(versions, ' '))
  local entry = redis.call('HGET', entries, key)
  local stored, expiry, start = string.match(entry or '', '^(%x+) (%d+) ()')
  if stored ~= stamp or (expiry ~= '0' and tonumber(expiry) <= now) then return { stamp } end
  if isLru then redis.call('ZADD', order, now, key) end
  return { stamp, string.sub(entry, start) }

elseif operation == 'set' then
  local key, value, stamp, size, ttl = ARGV[3], ARGV[4], ARGV[5], tonumber(ARGV[6]), tonumber(ARGV[7])
  if redis.call('HLEN', entries) ~= redis.call('ZCARD', order) then redis.call('UNLINK', entries, order) end
  redis.call('HSET', entries, key, string.format('%s %.0f ', stamp, ttl > 0 and now + ttl or 0) .. value)
  redis.call('ZADD', order, now, key)
  while redis.call('ZCARD', order) > size do redis.call('HDEL', entries, redis.call('ZPOPMIN', order)[1]) end
  for _, name in ipairs({ entries, order }) do redis.call('PEXPIRE', name, ttl > 0 and ARGV[7] or IDLE_REGION_MS) end

elseif operation == 'begin' then
  redis.call('HSET', writes, ARGV[3], cjson.encode({ deadline = now + WRITE_LEASE_MS, tags = cjson.decode(ARGV[4]) }))

elseif operation == 'end' then
  touch(cjson.decode(ARGV[4]))
  redis.call('HDEL', writes, ARGV[3])

elseif operation == 'connect' then
  local server, isAgain = ARGV[3], ARGV[4] == 'again'
  if isAgain or redis.call('HGET', tags, ':server') ~= server then redis.call('HSET', tags, ':epoch', id, ':server', server) end
end
return {}
`;
