-- What clients do to jobs.

function commands.submit(
  id, owner, kind, name, case, resolved, webhook, idempotency, fingerprint, most, version
)
  local job = key('job', id)
  local earlier = idempotency ~= '' and call('GET', key('idempotency', owner, idempotency))
  if earlier then return {'repeated', call('HGETALL', key('job', earlier))} end
  if call('SCARD', key('unfinished')) >= tonumber(most) then return {'full'} end

  -- Microseconds, made unique: the list's order and its cursor.
  local order = string.format('%.0f', math.max(NOW * 1000, (call('GET', key('order')) or 0) + 1))
  call('SET', key('job', id, 'case'), case)
  call('SET', key('order'), order)
  call('HSET', job, 'id', id, 'owner', owner, 'kind', kind, 'status', 'queued', 'created', NOW, 'order', order)
  if name ~= '' then call('HSET', job, 'name', name) end
  if resolved ~= '' then call('SET', key('job', id, 'resolved'), resolved) end
  if webhook ~= '' then call('HSET', job, 'webhook', webhook) end
  if idempotency ~= '' then
    call('SET', key('idempotency', owner, idempotency), id)
    call('HSET', job, 'idempotency', idempotency, 'fingerprint', fingerprint)
  end
  index(id, 'any')
  index(id, 'queued')
  call('SADD', key('unfinished'), id)
  call('HINCRBY', key('totals'), 'submitted:' .. kind, 1)
  begin_work(id, version)
  return {'new', call('HGETALL', job)}
end

function commands.cancel(id)
  if not is_unfinished(id) then return 0 end
  finish(id, 'canceled')
  return 1
end

function commands.delete(id)
  local job = key('job', id)
  commands.cancel(id)
  local owner, status, idempotency = unpack(call('HMGET', job, 'owner', 'status', 'idempotency'))
  if owner then
    index(id, 'any', true)
    index(id, status, true)
  end
  if idempotency then call('DEL', key('idempotency', owner, idempotency)) end
  call('ZREM', key('finished'), id)
  call('UNLINK', job, key('job', id, 'case'), key('job', id, 'resolved'), key('job', id, 'result'))
end

function commands.delete_expired(retention, most)
  local ids = call('ZRANGEBYSCORE', key('finished'), '-inf', NOW - retention, 'LIMIT', 0, most)
  for _, id in ipairs(ids) do commands.delete(id) end
  return #ids
end

-- The delivery that is due next. It comes due again after `lease` unless its sender reports back.
function commands.take_webhook(lease)
  local id = call('ZRANGEBYSCORE', key('webhooks'), '-inf', NOW, 'LIMIT', 0, 1)[1]
  if not id then return false end
  call('ZADD', key('webhooks'), NOW + lease, id)
  call('HINCRBY', key('webhook', id), 'attempts', 1)
  return call('HGETALL', key('webhook', id))
end

function commands.settle_webhook(id, outcome, delay)
  call('HINCRBY', key('totals'), 'webhooks:' .. outcome, 1)
  if outcome == 'retried' then return call('ZADD', key('webhooks'), 'XX', NOW + delay, id) end
  call('ZREM', key('webhooks'), id)
  call('DEL', key('webhook', id))
end
