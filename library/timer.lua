-- timer: do things later, repeat them, tween values and wait in scripts.
--
--  timer_after(30,explode)
--  timer_tween(door,{y=8},20,timer_ease_out)
--  timer_run(function()
--   open_gate()
--   timer_wait(60)
--   close_gate()
--  end)
--
-- call timer_update() once a frame. all times are in frames.

local timer_list={}

-- the two consoles have different names for coroutines
local timer_create=cocreate or coroutine.create -- cartwright: ignore
local timer_continue=coresume or coroutine.resume -- cartwright: ignore
local timer_status=costatus or coroutine.status -- cartwright: ignore
local timer_yield=yield or coroutine.yield -- cartwright: ignore

local function timer_start(step)
 local timer={age=0,step=step}
 timer_list[#timer_list+1]=timer
 return timer
end

-- calls action() once, after so many frames. returns a timer.
function timer_after(frames,action)
 return timer_start(function(timer)
  if timer.age>=frames then
   timer.done=true
   action()
  end
 end)
end

-- calls action(timer) every so many frames, until cancelled. returns a timer.
function timer_every(frames,action)
 return timer_start(function(timer)
  if timer.age>=frames then
   timer.age=timer.age-frames
   action(timer)
  end
 end)
end

-- moves fields of target to the values in goals, such as {x=10,y=20}.
-- ease is optional: see timer_ease_in. so is finish(). returns a timer.
function timer_tween(target,goals,frames,ease,finish)
 local starts={}
 for key in pairs(goals) do starts[key]=target[key] end
 return timer_start(function(timer)
  timer.done=timer.age>=frames
  local share=timer.done and 1 or timer.age/frames
  if ease then share=ease(share) end
  for key,goal in pairs(goals) do
   target[key]=starts[key]*(1-share)+goal*share
  end
  if timer.done and finish then finish() end
 end)
end

-- starts script() now. it may call timer_wait. returns a timer.
function timer_run(script)
 local thread=timer_create(script)
 local timer=timer_start(function(self)
  assert(timer_continue(thread))
  if timer_status(thread)=="dead" then self.done=true end
 end)
 timer:step()
 return timer
end

-- within timer_run: waits for a number of frames, for a timer to be done,
-- or for a function to return true.
function timer_wait(what)
 if type(what)=="number" then
  for _=1,what do timer_yield() end
 elseif type(what)=="function" then
  while not what() do timer_yield() end
 else
  while not what.done do timer_yield() end
 end
end

-- holds a timer where it is. with false, lets it go on.
function timer_pause(timer,paused)
 timer.paused=paused~=false
end

-- ends a timer without calling its action.
function timer_cancel(timer)
 timer.done=true
end

-- cancels every timer.
function timer_clear()
 for _,timer in ipairs(timer_list) do timer.done=true end
end

-- advances every timer by one frame.
function timer_update()
 local live={}
 for _,timer in ipairs(timer_list) do
  if not timer.done then live[#live+1]=timer end
 end
 timer_list=live
 -- timers that start during the loop wait for the next frame
 for i=1,#live do
  local timer=live[i]
  if not (timer.done or timer.paused) then
   timer.age=timer.age+1
   timer:step()
  end
 end
end

-- starts slowly. an easing bends t, which goes from 0 to 1.
function timer_ease_in(t) return t*t end

-- an easing that ends slowly.
function timer_ease_out(t) return t*(2-t) end

-- an easing that starts and ends slowly.
function timer_ease_both(t) return t*t*(3-2*t) end

-- an easing that overshoots and comes back.
function timer_ease_back(t) return t*(5-t*(7-3*t)) end
