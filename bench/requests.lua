-- For wrk. The arguments are triples of a path, a form, which is empty for a GET, and a cookie, which may be empty.
local requests, turn = {}, 0

function init(args)
  for i = 1, #args, 3 do
    local headers, form = { ["Accept-Language"] = "en-US" }, args[i + 1]
    if form ~= "" then headers["Content-Type"] = "application/x-www-form-urlencoded" end
    if args[i + 2] ~= "" then headers["Cookie"] = args[i + 2] end
    table.insert(requests, wrk.format(form ~= "" and "POST" or "GET", args[i], headers, form ~= "" and form or nil))
  end
  print("started")
  io.flush()
end

function request()
  turn = turn % #requests + 1
  return requests[turn]
end

function done(summary, latency)
  local errors = summary.errors
  local failures = errors.connect + errors.read + errors.write + errors.status + errors.timeout
  print(string.format("result %d %d %d %d", summary.requests, summary.duration, latency:percentile(99), failures))
end
