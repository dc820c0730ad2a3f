-- What all commands share. The files of this folder run as one script: ARGV[1] names the command.
--
-- Kept for good, under the number in `format`:
--   job:ID                 hash   the record
--   job:ID:case            string the case as submitted; job:ID:resolved has its plant fuels written in
--   job:ID:result          list   the result's JSON text in pieces, each compressed
--   list:OWNER:STATUS:KIND zset   ids in order of submission; `any` stands for all statuses or kinds
--   unfinished, finished   set of ids; zset of ids by the time they ended
--   idempotency:OWNER:HASH string a job's id
--   webhooks, webhook:ID   zset of ids by the next attempt; hash with the delivery
--   totals                 hash   counters for the metrics
-- Private to one version of the program:
--   job:ID:open            hash   step -> queue, for the steps that wait or are leased
--   job:ID:work            hash   output:STEP, holder:STEP, tries:STEP, and a study's counters
--   queue:QUEUE            list   Celery's messages
--   sent:QUEUE, leases     zsets  of open ID:STEP, by the time sent and by the end of the lease
--   workers:SERVICE        zset   of workers, by the time at which they count as gone

local commands = {}
local call = redis.call

local clock = call('TIME')
local NOW = clock[1] * 1000 + math.floor(clock[2] / 1000)

local function key(...)
  return 'boilermill:' .. table.concat({...}, ':')
end

local function is_unfinished(id)
  return call('SISMEMBER', key('unfinished'), id) == 1
end

local function is_leased(ticket)
  return call('ZSCORE', key('leases'), ticket) ~= false
end

local function service_of(queue)
  return string.match(queue, '^%a+')
end

-- Enter a job in the two lists of a status, or with `remove` take it out of them.
local function index(id, status, remove)
  local owner, kind, order = unpack(call('HMGET', key('job', id), 'owner', 'kind', 'order'))
  for _, list in ipairs({key('list', owner, status, kind), key('list', owner, status, 'any')}) do
    if remove then call('ZREM', list, id) else call('ZADD', list, order, id) end
  end
end

local function set_status(id, status)
  index(id, call('HGET', key('job', id), 'status'), true)
  call('HSET', key('job', id), 'status', status)
  index(id, status)
end

-- A ticket is a task message in Celery's protocol 2. Written here, it leaves with the commit that causes it,
-- in the same write to disk, so no crash can come between the two.
local function send_ticket(id, step, queue)
  local name = id .. ':' .. step
  call('LPUSH', key('queue', queue), cjson.encode({
    body = string.format('[["%s", %d], {}, {}]', id, step),
    ['content-type'] = 'application/json',
    ['content-encoding'] = 'utf-8',
    headers = {lang = 'py', task = service_of(queue) .. '.step', id = name, sent = NOW},
    properties = {
      delivery_tag = name .. ':' .. NOW,
      delivery_info = {exchange = '', routing_key = key('queue', queue)},
    },
  }))
end

local function open_step(id, step, queue)
  call('HSET', key('job', id, 'open'), step, queue)
  call('ZADD', key('sent', queue), NOW, id .. ':' .. step)
  send_ticket(id, step, queue)
end

local function close_step(id, step)
  call('ZREM', key('sent', call('HGET', key('job', id, 'open'), step)), id .. ':' .. step)
  call('ZREM', key('leases'), id .. ':' .. step)
  call('HDEL', key('job', id, 'open'), step)
  call('HDEL', key('job', id, 'work'), 'holder:' .. step, 'tries:' .. step)
end

local function drop_work(id)
  for _, step in ipairs(call('HKEYS', key('job', id, 'open'))) do close_step(id, step) end
  call('UNLINK', key('job', id, 'work'))
end

local function begin_work(id, version)
  local study = call('HGET', key('job', id), 'kind') == 'study'
  call('HSET', key('job', id), 'version', version, 'progress', '{}')
  open_step(id, 0, study and 'study' or 'coordinator-new')
end

local BUCKETS = {
  seconds = {0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30, 60, 300, 1800},
  rounds = {1, 2, 3, 4, 5, 6, 8, 10, 15, 20, 30},
}

local function observe(histogram, kind, value)
  local name = histogram .. ':' .. kind .. ':'
  for _, bound in ipairs(BUCKETS[histogram]) do
    call('HINCRBY', key('totals'), name .. bound, value <= bound and 1 or 0)
  end
  call('HINCRBY', key('totals'), name .. '+Inf', 1)
  call('HINCRBYFLOAT', key('totals'), name .. 'sum', value)
end

-- The one way in which a job ends. Callers have made sure that it is unfinished.
local function finish(id, status, error)
  local job = key('job', id)
  local kind, created, progress, url = unpack(call('HMGET', job, 'kind', 'created', 'progress', 'webhook'))
  drop_work(id)
  set_status(id, status)
  call('HSET', job, 'finished', NOW)
  if error then call('HSET', job, 'error', error) end
  call('SREM', key('unfinished'), id)
  call('ZADD', key('finished'), NOW, id)

  call('HINCRBY', key('totals'), 'ended:' .. kind .. ':' .. status, 1)
  observe('seconds', kind, (NOW - created) / 1000)
  local rounds = cjson.decode(progress).round or 0
  if status == 'succeeded' and rounds > 0 then observe('rounds', kind, rounds) end

  if url then -- a copy of the record, since the job may be deleted before the delivery
    call('HSET', key('webhook', id), unpack(call('HGETALL', job)))
    call('ZADD', key('webhooks'), NOW, id)
  end
  call('PUBLISH', key('ended', id), status)
end
