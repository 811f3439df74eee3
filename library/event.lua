-- event: signals, verbs on objects, chains of events, and level set-up.
--
--  event_on("coin",function(at) add_coin(at.x,at.y) end)
--  event_from_map({[3]="coin"},0,0,16,16,0)
--
--  door={verbs={open=function(self) self.shut=false end}}
--  event_do("open",door)
--  event_chain({"alarm",30,"guards"})
--
-- for delays and chains, call event_update() once a frame.

local event_handlers={}
local event_chains={}

-- a new list, so that a loop over the old one is not upset
local function event_live(list)
 local live={}
 for _,entry in ipairs(list or {}) do
  if not entry.done then live[#live+1]=entry end
 end
 return live
end

-- calls handler whenever the event is emitted, or with once=true only the
-- next time. returns a handle for event_cancel.
function event_on(name,handler,once)
 local list,entry=event_live(event_handlers[name]),{handler=handler,once=once}
 list[#list+1]=entry
 event_handlers[name]=list
 return entry
end

-- calls the event's handlers with the other arguments, oldest first.
function event_emit(name,...)
 for _,entry in ipairs(event_handlers[name] or {}) do
  if not entry.done then
   entry.done=entry.once
   entry.handler(...)
  end
 end
end

-- calls target.verbs[verb](target,...) and returns true. if the target does
-- not know the verb, emits it with the same arguments, for a general answer.
function event_do(verb,target,...)
 local handler=target.verbs and target.verbs[verb]
 if handler then handler(target,...) else event_emit(verb,target,...) end
 return handler~=nil
end

local function event_advance(chain)
 while chain.wait<=0 and not chain.done do
  chain.at=chain.at+1
  local step=chain.steps[chain.at]
  if type(step)=="number" then chain.wait=step
  elseif type(step)=="function" then step(chain.value)
  elseif step then event_emit(step,chain.value)
  else chain.done=true end
 end
end

-- starts on a list of steps now: a name is emitted with value, a function is
-- called with it, and a number waits so many frames. returns a handle.
function event_chain(steps,value)
 local chain={steps=steps,value=value,at=0,wait=0}
 event_chains[#event_chains+1]=chain
 event_advance(chain)
 return chain
end

-- emits an event with value after so many frames. returns a handle.
function event_later(frames,name,value)
 return event_chain({frames,name},value)
end

-- ends a handler, a chain or a delay, given its handle.
function event_cancel(handle)
 handle.done=true
end

-- cancels every chain and delay. handlers stay.
function event_clear()
 for _,chain in ipairs(event_chains) do chain.done=true end
end

-- advances chains and delays by one frame.
function event_update()
 local chains=event_live(event_chains)
 event_chains=chains
 for i=1,#chains do
  chains[i].wait=chains[i].wait-1
  event_advance(chains[i])
 end
end

-- sets up a level from a piece of the map, given in cells. for each tile in
-- names, such as {[3]="coin"}, emits that name with {x,y,tile}, in pixels.
-- with blank, such tiles are replaced by that one.
function event_from_map(names,left,top,width,height,blank)
 for y=top,top+height-1 do
  for x=left,left+width-1 do
   local tile=mget(x,y)
   if names[tile] then
    if blank then mset(x,y,blank) end
    event_emit(names[tile],{x=x*8,y=y*8,tile=tile})
   end
  end
 end
end

-- sets up a level from rows such as {type="door",x=8,y=16}: emits each type
-- with a copy of its row, so that the level can be set up again.
function event_from_table(rows)
 for _,row in ipairs(rows) do
  local copy={}
  for key,value in pairs(row) do copy[key]=value end
  event_emit(row.type,copy)
 end
end
