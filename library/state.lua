-- state: state machines with timeouts, and a stack of scenes with transitions.
--
--  frog={states={
--   sit={timeout=60,next="hop"},
--   hop={timeout=10,next="sit",update=function(self) self.x=self.x+1 end},
--  },x=0}
--  state_go(frog,"sit")    -- then state_update(frog) once a frame
--
--  title={draw=function() cls() end}
--  state_switch(title,30)  -- then state_update_scenes() and
--                          -- state_draw_scenes() once a frame
--
-- a state may have enter, update and leave, which get the machine.
-- a scene may have the methods enter, update, draw, leave and resume,
-- and overlay=true if the scene below it shows through.

local state_stack={}
local state_fade

local function state_call(holder,name,...)
 if holder and holder[name] then holder[name](...) end
end

-- puts a machine, which is any table with a field "states", into a state.
-- more arguments go to enter. machine.state is the state's name, and
-- machine.state_age counts its updates.
function state_go(machine,name,...)
 local state=machine.states[name]
 assert(state,"no state "..tostring(name))
 state_call(machine.states[machine.state],"leave",machine)
 machine.state,machine.state_age=name,0
 state_call(state,"enter",machine,...)
end

-- updates a machine's state. once that has had "timeout" updates, goes to
-- "next", which is a name or a function of the machine that gives one.
function state_update(machine)
 local state=machine.states[machine.state]
 machine.state_age=machine.state_age+1
 state_call(state,"update",machine)
 -- the age is 0 if update has changed the state already
 if state.timeout and machine.state_age>=state.timeout then
  local name=state.next
  state_go(machine,type(name)=="function" and name(machine) or name)
 end
end

-- the scene on top, if any.
function state_scene()
 return state_stack[#state_stack]
end

-- puts a scene on top, which holds the one below still. value goes to enter.
function state_push(scene,value)
 state_stack[#state_stack+1]=scene
 state_call(scene,"enter",scene,value)
end

local function state_drop()
 local scene=state_scene()
 state_stack[#state_stack]=nil
 state_call(scene,"leave",scene)
end

-- takes the top scene off. value goes to resume of the one below.
function state_pop(value)
 state_drop()
 state_call(state_scene(),"resume",state_scene(),value)
end

-- replaces all scenes with one. value goes to its enter. with frames, the
-- old scene stands still for half of them first: see state_cover.
function state_switch(scene,frames,value)
 if frames and frames>0 then
  state_fade={half=frames/2,age=0,scene=scene,value=value}
 else
  if state_fade and state_fade.scene then state_fade=nil end
  while state_scene() do state_drop() end
  state_push(scene,value)
 end
end

-- how much of the screen your wipe or fade should hide. during a switch
-- it goes from 0 to 1, where the scenes change, and back to 0.
function state_cover()
 if not state_fade then return 0 end
 local share=state_fade.age/state_fade.half
 return share>1 and 2-share or share
end

-- advances a switch, and updates the top scene.
function state_update_scenes()
 local fade=state_fade
 if fade then
  fade.age=fade.age+1
  if fade.age>=fade.half*2 then state_fade=nil end
  local scene=fade.scene
  if scene then
   if fade.age<fade.half then return end
   fade.scene=nil
   state_switch(scene,0,fade.value)
  end
 end
 state_call(state_scene(),"update",state_scene())
end

-- draws the top scene, after those that show through it.
function state_draw_scenes()
 local first=#state_stack
 while first>1 and state_stack[first].overlay do first=first-1 end
 for i=first,#state_stack do state_call(state_stack[i],"draw",state_stack[i]) end
end
