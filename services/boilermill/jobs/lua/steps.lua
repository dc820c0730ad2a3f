-- What workers do to jobs. A commit returns the job's status, or false if it came too late.

local function holds(id, step, holder)
  return call('HGET', key('job', id, 'work'), 'holder:' .. step) == holder
end

local function start_again(id, version)
  drop_work(id)
  call('HINCRBY', key('job', id), 'restarts', 1)
  begin_work(id, version)
end

function commands.claim(id, step, service, holder, lease, version)
  local job, work = key('job', id), key('job', id, 'work')
  local queue = call('HGET', key('job', id, 'open'), step)
  -- After a new start, an old message may name a step that is now another service's.
  if not queue or service_of(queue) ~= service or is_leased(id .. ':' .. step) then return {'stale'} end
  local status, began_with, restarts, spent =
    unpack(call('HMGET', job, 'status', 'version', 'restarts', 'spent'))
  if began_with ~= version then
    start_again(id, version)
    return {'outdated'}
  end
  if status == 'queued' then
    set_status(id, 'running')
    call('HSET', job, 'started', NOW)
  end
  -- A short step's claim is not worth a write to disk: a broker that forgets it has the step sent again.
  -- What follows must only add, since removing what is absent in memory would never reach the disk.
  if queue ~= 'study' then redis.set_repl(redis.REPL_NONE) end
  call('ZADD', key('leases'), NOW + lease, id .. ':' .. step)
  call('HSET', work, 'holder:' .. step, holder)
  call('HINCRBY', work, 'tries:' .. step, 1)
  local input = queue ~= 'study' and call('HGET', work, 'output:' .. (step - 1))
  return {'claimed', input or '', restarts or 0, spent or 0, call('HGET', work, 'chunks') or 0}
end

function commands.renew(id, step, holder, lease)
  if not holds(id, step, holder) then return 0 end
  call('ZADD', key('leases'), NOW + lease, id .. ':' .. step)
  return 1
end

local commits = {}

function commands.commit(id, step, holder, seconds, commit, ...)
  if not holds(id, step, holder) then return false end
  close_step(id, step)
  call('HINCRBYFLOAT', key('job', id), 'spent', seconds)
  commits[commit](id, tonumber(step), ...)
  return call('HGET', key('job', id), 'status')
end

function commits.call(id, step, output, service, progress)
  call('HSET', key('job', id, 'work'), 'output:' .. step, output)
  call('HSET', key('job', id), 'progress', progress)
  open_step(id, step + 1, service)
end

-- Replies are kept, since the coordinator's state follows from them; the call has done its work.
function commits.reply(id, step, output)
  call('HSET', key('job', id, 'work'), 'output:' .. step, output)
  call('HDEL', key('job', id, 'work'), 'output:' .. (step - 1))
  open_step(id, step + 1, 'coordinator')
end

-- A study's step 0 plans, steps 1 to `chunks` calculate, and the next one writes the result. Each study
-- has only as many chunks open as keep the workers busy, so that studies take turns in the one queue.
local function continue_study(id)
  local work = key('job', id, 'work')
  local counts = call('HMGET', work, 'chunks', 'points', 'opened', 'done')
  local chunks, points, opened, done = counts[1] + 0, counts[2] + 0, counts[3] + 0, counts[4] + 0
  local window = call('ZCOUNT', key('workers', 'study'), NOW, '+inf') + 1
  for step = opened + 1, done == chunks and chunks + 1 or math.min(chunks, done + window) do
    open_step(id, step, 'study')
    call('HSET', work, 'opened', step)
  end
  local points_done = done == chunks and points or math.floor(points * done / chunks)
  call('HSET', key('job', id), 'progress', cjson.encode(
    {stage = 'study', chunks = chunks, chunks_done = done, points = points, points_done = points_done}))
end

function commits.plan(id, _, chunks, points)
  call('HSET', key('job', id, 'work'), 'chunks', chunks, 'points', points, 'opened', 0, 'done', 0)
  continue_study(id)
end

function commits.chunk(id, step, output)
  call('HSET', key('job', id, 'work'), 'output:' .. step, output)
  call('HINCRBY', key('job', id, 'work'), 'done', 1)
  continue_study(id)
end

-- `draft` holds the pieces before the last one.
function commits.succeed(id, _, draft, last_piece, pieces, bytes, progress)
  local job = key('job', id)
  if call('RPUSH', draft, last_piece) ~= tonumber(pieces) then -- the draft ran out while the store was down
    call('UNLINK', draft)
    return start_again(id, call('HGET', job, 'version'))
  end
  call('PERSIST', draft)
  call('RENAME', draft, key('job', id, 'result'))
  local merged = cjson.decode(call('HGET', job, 'progress'))
  for name, value in pairs(cjson.decode(progress)) do merged[name] = value end
  call('HSET', job, 'result_pieces', pieces, 'result_bytes', bytes, 'progress', cjson.encode(merged))
  finish(id, 'succeeded')
end

function commits.fail(id, _, error)
  finish(id, 'failed', error)
end

function commits.start_again(id, _, version)
  start_again(id, version)
end
