-- title:  Starling
-- author: Cartwright
-- desc:   Fly through the swarm and bring down its queen
-- script: lua
-- saveid: cartwright-starling

-- The parts below are from the library. The game starts after them, at "require".

-- begin part timer: do things later, repeat them, tween values and wait in scripts.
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
-- end part timer

-- begin part object: a tree of game objects with tags, draw order and off-screen rules.
--
--  coin={tags={loot=true},z=1,offscreen="sleep"}
--  function coin:update() self.y=self.y+1 end
--  function coin:draw() spr(3,self.x,self.y) end
--  object_spawn(coin,{x=40,y=0})
--
-- call object_update(0,0,128,128) and object_draw() once a frame.
-- a kind, or one object of it, may have:
--  init, update, draw, destroyed   methods
--  tags       a set, for object_find
--  z          higher is drawn later than its siblings; the default is 0
--  active     false stops updating and drawing, for its children too
--  life       how many more updates it gets
--  offscreen  "destroy" or "sleep", for when x,y is out of view
--  get, set   tables of functions for computed fields (in the kind only)

local object_root={children={}}

-- slower than a plain __index, so only kinds with get or set use it
local object_accessors={
 __index=function(self,key)
  local kind=self.kind
  local getter=kind.get and kind.get[key]
  if getter then return getter(self) end
  return kind[key]
 end,
 __newindex=function(self,key,value)
  local setter=self.set and self.set[key]
  if setter then setter(self,value) else rawset(self,key,value) end
 end,
}

-- drops destroyed children, and sorts the rest by z without swapping equals
local function object_tidy(parent)
 local sorted={}
 for _,child in ipairs(parent.children) do
  if not child.dead then
   local at,z=#sorted,child.z or 0
   while at>0 and (sorted[at].z or 0)>z do
    sorted[at+1]=sorted[at]
    at=at-1
   end
   sorted[at+1]=child
  end
 end
 parent.children=sorted
 return sorted
end

-- makes the table fields into an object of a kind, and calls its init.
-- fields and parent are optional. returns the object.
function object_spawn(kind,fields,parent)
 local self=fields or {}
 parent=parent or object_root
 self.kind,self.parent,self.children=kind,parent,{}
 parent.children[#parent.children+1]=self
 setmetatable(self,(kind.get or kind.set) and object_accessors or {__index=kind})
 if self.init then self:init() end
 return self
end

-- removes an object and its children. each gets dead=true and destroyed().
function object_destroy(self)
 if self.dead then return end
 self.dead=true
 for _,child in ipairs(self.children) do object_destroy(child) end
 if self.destroyed then self:destroyed() end
end

-- forgets every object, without calling destroyed().
function object_clear()
 for _,self in ipairs(object_find()) do self.dead=true end
end

-- a list of the objects with a tag, or of all if there is no tag.
-- with a parent, only those below it. inactive ones count.
function object_find(tag,parent)
 local found={}
 local function search(node)
  for _,self in ipairs(node.children) do
   if not self.dead then
    if not tag or self.tags and self.tags[tag] then found[#found+1]=self end
    search(self)
   end
  end
 end
 search(parent or object_root)
 return found
end

-- updates the objects, parents first. the edges of the view are
-- needed only for offscreen; leave a margin for the size of a sprite.
function object_update(left,top,right,bottom)
 local function visit(parent)
  local children=object_tidy(parent)
  -- siblings that are spawned during the loop wait for the next frame
  for i=1,#children do
   local self=children[i]
   if not self.dead and self.active~=false then
    local rule=self.offscreen
    local out=rule and (self.x<left or self.x>right or self.y<top or self.y>bottom)
    if out and rule=="destroy" or self.life and self.life<1 then
     object_destroy(self)
    elseif not out then
     if self.life then self.life=self.life-1 end
     if self.update then self:update() end
     if self.children[1] then visit(self) end
    end
   end
  end
 end
 visit(object_root)
end

-- draws the objects in order of z, each before its children.
-- with a parent, only those below it.
function object_draw(parent)
 for _,self in ipairs(object_tidy(parent or object_root)) do
  if self.active~=false then
   if self.draw then self:draw() end
   if self.children[1] then object_draw(self) end
  end
 end
end
-- end part object

-- begin part state: state machines with timeouts, and a stack of scenes with transitions.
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
-- end part state

-- begin part event: signals, verbs on objects, chains of events, and level set-up.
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
-- end part event

-- begin part menu: a list of actions and settings, worked with the gamepad.
--
--  main=menu_new({
--   {label="play",action=start_game},
--   {label="speed",choices={"slow","fast"},action=set_speed},
--   {label="continue",disabled=true},
--  })
--
-- call menu_update(main) and menu_draw(main,40,60,6,10,5) once a frame.
-- button 4 picks, button 5 cancels, and left and right change a choice.

-- only tic-80 has pmem, and it numbers the arrows in another order
local menu_up=pmem and 0 or 2 -- cartwright: ignore
local menu_left=2-menu_up

-- -1, 0 or 1, from two opposite buttons
local function menu_axis(button)
 return btnp(button) and -1 or btnp(button+1) and 1 or 0
end

local function menu_move(menu,step)
 for _=1,#menu.items do
  menu.at=(menu.at+step-1)%#menu.items+1
  if not menu.items[menu.at].disabled then return end
 end
end

-- makes a menu. an item has a label, and may have an action, disabled=true,
-- or a list of choices and the number of the current one as "choice".
-- cancel() is optional. so is rows: a longer menu scrolls.
function menu_new(items,cancel,rows)
 local menu={items=items,cancel=cancel,rows=rows or #items,at=0,top=1}
 menu_move(menu,1)
 return menu
end

-- reads the buttons, and calls action(choice,item) for an item that is picked
-- or changed. returns "move", "pick", "change", "cancel" or nil, for a sound.
function menu_update(menu)
 local item=menu.items[menu.at]
 local down,right=menu_axis(menu_up),menu_axis(menu_left)
 if btnp(5) and menu.cancel then
  menu.cancel()
  return "cancel"
 elseif down~=0 then
  menu_move(menu,down)
  return "move"
 elseif item and not item.disabled and (btnp(4) or item.choices and right~=0) then
  if item.choices then
   local step=right<0 and -1 or 1
   item.choice=((item.choice or 1)+step-1)%#item.choices+1
  end
  if item.action then item.action(item.choice,item) end
  return item.choices and "change" or "pick"
 end
end

-- draws a menu, 8 pixels a row, with its cursor at x and its first row at y.
-- the colours are for ordinary items, the current one and disabled ones.
function menu_draw(menu,x,y,color,current,dim)
 if menu.at<menu.top then menu.top=menu.at end
 if menu.at>=menu.top+menu.rows then menu.top=menu.at-menu.rows+1 end
 for i=menu.top,menu.top+menu.rows-1 do
  local item=menu.items[i]
  if item then
   local text=item.label
   if item.choices then text=text.." < "..item.choices[item.choice or 1].." >" end
   if i==menu.at then print(">",x,y,current) end
   print(text,x+8,y,item.disabled and (dim or color) or i==menu.at and current or color)
   y=y+8
  end
 end
end
-- end part menu

-- begin part save: numbers and booleans that are kept between runs, by name.
--
--  best=save_get("best",0)
--  save_set("music",false)
--  if save_best("best",score) then celebrate() end
--
-- give the cart a saveid tag, or each change to it loses what was saved.
-- there is room for 85 names. each takes three of pmem's numbers, a hash of
-- the name and two for the value, so a later version can add names in any order.

-- the slot that a name has or would get, whether it has it, and the hash
local function save_find(name)
 local hash=1
 for i=1,#name do hash=(hash*251+name:byte(i))&0xffffffff end
 for slot=0,252,3 do
  if pmem(slot)==hash or pmem(slot)==0 then return slot,pmem(slot)==hash,hash end
 end
end

-- the value saved under a name, or else default.
-- if default is a boolean, so is the result.
function save_get(name,default)
 local slot,found=save_find(name)
 if not found then return default end
 local value=string.unpack("<d",string.pack("<I4I4",pmem(slot+1),pmem(slot+2)))
 if type(default)=="boolean" then return value~=0 end
 return math.tointeger(value) or value
end

-- saves a number or a boolean under a name.
function save_set(name,value)
 local slot,_,hash=save_find(name)
 assert(slot,"no room to save "..name)
 if type(value)=="boolean" then value=value and 1 or 0 end
 assert(type(value)=="number",name.." is no number or boolean")
 local low,high=string.unpack("<I4I4",string.pack("<d",value))
 pmem(slot,hash)
 pmem(slot+1,low)
 pmem(slot+2,high)
end

-- saves a number if it is the first or the highest so far, and then returns
-- true. with lowest=true a lower one wins, as for a time.
function save_best(name,value,lowest)
 local best=save_get(name)
 local better=not best or value~=best and (value<best)==(lowest==true)
 if better then save_set(name,value) end
 return better
end

-- forgets all that was saved.
function save_clear()
 for slot=0,255 do pmem(slot,0) end
end
-- end part save

-- begin part camera: a view that follows, stays in bounds and shakes, with parallax layers.
--
--  camera_start(128,128,hero.x,hero.y)
--  camera_bounds(0,0,1024,256)
-- each frame:
--  camera_follow(hero.x,hero.y,0.2,12)
--  camera_update()
--  camera_layer(0.5,64,draw_hills)
-- then on pico-8:
--  camera(camera_x,camera_y)
-- or on tic-80:
--  spr(1,hero.x-camera_x,hero.y-camera_y)

-- the view's left edge, a whole pixel
camera_x=0
-- the view's top edge, a whole pixel
camera_y=0

-- each axis has the view's size and
-- centre, and perhaps low and high
local camera_across,camera_down={size=128,centre=64},{size=128,centre=64}
local camera_force,camera_beat=0,0

local function camera_chase(axis,target,ease,slack)
 local gap=target-axis.centre
 if gap>slack then axis.centre=axis.centre+(gap-slack)*ease end
 if gap<-slack then axis.centre=axis.centre+(gap+slack)*ease end
end

-- keeps an axis in bounds, and gives
-- its edge, rounded
local function camera_edge(axis,jolt)
 local edge=axis.centre-axis.size/2
 if axis.low then
  if edge>axis.high-axis.size then edge=axis.high-axis.size end
  if edge<axis.low then edge=axis.low end
  axis.centre=edge+axis.size/2
 end
 edge=edge+jolt+0.5
 return edge-edge%1
end

-- sets the size of the screen, and
-- centres it on x,y, without bounds
function camera_start(width,height,x,y)
 camera_across,camera_down={size=width,centre=x},{size=height,centre=y}
 camera_force=0
end

-- keeps the view, but for its shake,
-- within a rectangle of the world
function camera_bounds(left,top,right,bottom)
 camera_across.low,camera_across.high=left,right
 camera_down.low,camera_down.high=top,bottom
end

-- goes a share of the way to x,y: all
-- of it unless ease is given. the spot
-- may stray slack_x and slack_y pixels
-- from the centre before it moves.
function camera_follow(x,y,ease,slack_x,slack_y)
 camera_chase(camera_across,x,ease or 1,slack_x or 0)
 camera_chase(camera_down,y,ease or 1,slack_y or 0)
end

-- shakes the view by up to so many
-- pixels. it dies away by itself.
function camera_shake(pixels)
 if pixels>camera_force then camera_force=pixels end
end

-- sets camera_x and camera_y. call it
-- once a frame, after following.
function camera_update()
 camera_beat=(camera_beat+1)%6
 camera_x=camera_edge(camera_across,camera_force*(camera_beat%2*2-1))
 camera_y=camera_edge(camera_down,camera_force*(camera_beat%3-1))
 camera_force=camera_force>0.5 and camera_force*0.85 or 0
end

-- fills the screen's width with a
-- backdrop that repeats every width
-- pixels: calls draw(x,y) with screen
-- positions. at depth 0 it stays put,
-- and at 1 it moves with the world.
function camera_layer(depth,width,draw)
 local left,y=camera_x*depth%width,camera_y*depth
 for x=left%1-left,camera_across.size-1,width do
  draw(x,y%1-y)
 end
end

-- whether a point of the world is on
-- screen, or within margin pixels
function camera_sees(x,y,margin)
 margin=margin or 0
 x,y=x-camera_x,y-camera_y
 return x>=-margin and x<camera_across.size+margin
  and y>=-margin and y<camera_down.size+margin
end
-- end part camera

-- begin part particles: bursts and emitters of sparks, dust and smoke.
--
--  sparks={colors={7,10,9},speed=2,gravity=0.1}
--  particles_burst(sparks,64,64,20)
--  trail=particles_emitter(sparks,ship,0.5)
-- each frame:
--  particles_update()
--  particles_draw(circfill) -- tic-80: circ
--
-- a style has colors, from young to
-- old, and may have:
--  life     frames, at most (30)
--  speed    in any direction (1)
--  dx,dy    added to that speed
--  spread   radius to start within
--  gravity  added to dy each frame
--  drag     share of speed lost
--  size     radius, shrinking to 0

-- the most that live at once. more
-- are not made, to spare the cpu.
particles_limit=200

local particles_live,particles_sources,particles_seed={},{},0

-- -1 to 1. a generator of its own, so
-- that effects never change the game's
-- random numbers.
local function particles_random()
 particles_seed=(particles_seed*25173+0x0.3619)%1
 return particles_seed*2-1
end

-- makes count particles at x,y
function particles_burst(style,x,y,count)
 local speed,spread=style.speed or 1,style.spread or 0
 for _=1,count do
  if #particles_live>=particles_limit then return end
  local across,down
  repeat
   across,down=particles_random(),particles_random()
  until across*across+down*down<=1
  particles_live[#particles_live+1]={
   style=style,
   x=x+across*spread,
   y=y+down*spread,
   dx=across*speed+(style.dx or 0),
   dy=down*speed+(style.dy or 0),
   age=0,
   life=(style.life or 30)*(0.75+particles_random()/4)
  }
 end
end

-- makes rate particles a frame, which
-- may be a fraction, wherever source.x
-- and source.y are, for ever or for so
-- many frames. returns the emitter:
-- set its frames to 0 to stop it.
function particles_emitter(style,source,rate,frames)
 local emitter={style=style,source=source,rate=rate,frames=frames,due=0}
 particles_sources[#particles_sources+1]=emitter
 return emitter
end

-- emits, moves and ages by one frame
function particles_update()
 local sources,live={},{}
 for _,emitter in ipairs(particles_sources) do
  if (emitter.frames or 1)>0 then
   emitter.frames=emitter.frames and emitter.frames-1
   emitter.due=emitter.due%1+emitter.rate
   particles_burst(emitter.style,emitter.source.x,emitter.source.y,emitter.due)
   sources[#sources+1]=emitter
  end
 end
 for _,bit in ipairs(particles_live) do
  local keep=1-(bit.style.drag or 0)
  bit.dx,bit.dy=bit.dx*keep,bit.dy*keep+(bit.style.gravity or 0)
  bit.x,bit.y,bit.age=bit.x+bit.dx,bit.y+bit.dy,bit.age+1
  if bit.age<bit.life then live[#live+1]=bit end
 end
 particles_sources,particles_live=sources,live
end

-- calls draw(x,y,radius,color) for
-- each. pass circfill on pico-8, circ
-- on tic-80, or a function of yours.
function particles_draw(draw)
 for _,bit in ipairs(particles_live) do
  local style,spent=bit.style,bit.age/bit.life
  local shade=spent*#style.colors
  draw(bit.x,bit.y,(style.size or 0)*(1-spent),style.colors[shade-shade%1+1])
 end
end

-- removes all particles and emitters
function particles_clear()
 particles_live,particles_sources={},{}
end
-- end part particles

require "effects"
require "sky"
require "ship"
require "foes"
require "queen"
require "waves"
require "scenes"

clock=0

function BOOT()
 camera_start(WIDTH,HEIGHT,WIDTH/2,HEIGHT/2)
 particles_limit=400
 state_switch(TITLE)
end

function TIC()
 clock=clock+1
 state_update_scenes()
 shake_screen()
 draw_sky()
 state_draw_scenes()
 draw_wipe(state_cover())
end

function BDR(row)
 tint_sky(row)
end

-- <TILES>
-- 000:00000000000000000000000000000000009aab0000089abc0e0dcccc3edccccc
-- 001:0000000000000000000000000000000000000000443000004433cc00cccccdc4
-- 002:000000000000000009aa0000009aba000089aba000089aac0e0dcccc3edccccc
-- 003:0000000000000000000000000000000000000000c0000000c4300000c443cc00
-- 004:000000000ab0000009abb000009abba0009aabba00099aab0e0dcccc3edccccc
-- 005:0000000000000000000000000000000000000000cc000000cccc0000cc43cc00
-- 016:4edddddd0e0eeddd000899aa00899aa90089a990088990000880000000000000
-- 017:dddddde0deeee0009e0000000000000000000000000000000000000000000000
-- 018:4edddccc0e0edddd000899ee0089aa90009aa900089900000000000000000000
-- 019:cd33ccc4ddddde00eee000000000000000000000000000000000000000000000
-- 020:4edccccd0e0edddd000899ae0089990000000000000000000000000000000000
-- 021:c4433cc4d333dde0eeee00000000000000000000000000000000000000000000
-- 032:000000000000000000000005000000550400005500400f660002c33400222334
-- 033:00555600555c56605cc566705566777066777000777000004343f00043434f00
-- 034:000000000000000000000000000000004000000504400f550002c33400222334
-- 035:0000000000000000000000000555556055cc5667666677704343f00043434f00
-- 036:00000000000000000000000000000000000000000000004400044c3fc443333c
-- 037:000000000000000000000430000443200443220043321000f332243023321c40
-- 038:00000000000000000000000000000000000000000000004400044c3fc443333c
-- 039:000000000000000000000430000443200443220043321000f332230023321c43
-- 040:00000bbb000bbccc00bccbba0bcbbaaa0bcbaaaaabbccfaaabacffaaaaaaaaaa
-- 041:bb000000aaab0000aaa9a000aaa99a00aaa99a00ccfa99a0cffa99a0aa9999a0
-- 042:000000000000bbbb00bbcccb0bccbbaabcbbaaaabbaccfaaaaacffaaaaaaaaaa
-- 043:00000000bbb00000aaaab000aaa99a00aaaa99a0ccfa99a0cffa999aaa99999a
-- 044:00000000000ccc00000cc4200002433200002311000021cc02221ccfcc431cff
-- 045:0000000000ccc000024cc0002334200011320000c4120000f4412220ff4134cc
-- 046:0000000c0000002c000000240cc200230cc422110c4331cc00231ccf00021cff
-- 047:c0000000c20000004200000032002cc011224cc0c41334c0f4413200ff412000
-- 048:002223330002533300300f660300006600000066000000060000000000000000
-- 049:33333f003333f000777000006677700066667770655666706665666000666600
-- 050:002223330002533303300f663000000600000000000000000000000000000000
-- 051:33333f003333f000666677706655666706666660000000000000000000000000
-- 052:c332222c00033c2f000000330000000000000000000000000000000000000000
-- 053:12211c30f2211320322110000332110000033210000003200000000000000000
-- 054:c332222c00033c2f000000330000000000000000000000000000000000000000
-- 055:12211c32f2211200322110000332110000033210000003200000000000000000
-- 056:a999992208a898a800b0030000b00300000b0030000a002000a0020000900000
-- 057:9999999098a89800b0030000b00300000b0030000a002000a002000090000000
-- 058:a999992208a898a800b000300b0003000b00030000a000200009000000000000
-- 059:2999999998a898a0b00030000b0003000b00030000a000200009000000000000
-- 060:cc431cff0222144f000021440000231100024332000cc420000ccc0000000000
-- 061:ff4134ccf4412220441200001132000023342000024cc00000ccc00000000000
-- 062:00021cff0023144f0c4331440cc422110cc20023000000240000002c0000000c
-- 063:ff412000f4413200441334c011224cc032002cc042000000c2000000c0000000
-- 064:0000000000000000000000009abbccc09abbcccc000abb000000000000000000
-- 065:00000000000c500000c556000c55566005566670005667000006700000000000
-- 066:00000000000c5000000c560000c5560000556700000567000006700000000000
-- 067:0000c400000c430000c430000c4444400333c430000c430000c4300000430000
-- 068:00000000033032003c3222203322222022222210022221000022100000010000
-- 069:000b0000000c000000bcb000bcccccb000bcb0000a0c0a00000b000000000000
-- 070:000000000023320002344320034cc430034cc430023443200023320000000000
-- 071:0000000000222200022cc22002cccc2002cccc20022cc2200022220000000000
-- 072:000000000ee0ee00e00e00e0e00000e0e00000e00e000e0000e0e000000e0000
-- 096:0000000000000000000000c00000000d0000000c0000000c0000000000000000
-- 097:000000000000000000000000d0000000ddd00000cdddd000ccdddd03cccdd334
-- 098:000c0000000cd000000cdd00000cdd0000ccddd0003333333344444444444444
-- 099:000000000000000d000000cd00000ccd0000ccdd433333dd3434223343434322
-- 100:0000000000000000000000000000000000000000000000003000000031100000
-- 112:0000000000000000000000000000000000000003000000030000003400000033
-- 113:cccd34230c33224403344444334444443444444443444444344444444444ffff
-- 114:23234444444422224444444444444443444444344444434344444444ffffff44
-- 115:3434333243434333223433334322333334322333434332333433332343333322
-- 116:2321000032324400332344003232244033221244323222242323224432322444
-- 117:0000000000000000000000000000000040000000400000004000000000000000
-- 128:000003340000033400003344000033440000344f0000344f0000344f0000344f
-- 129:444ffccc4ffcccccffccccccfcccccccfccccccccccccccccccccccccccccccc
-- 130:cccccff4ccccccdfcccccccdcccccccdcccccccccccccccccccccccccccccccc
-- 131:44333332f4433332ff443323df443232dff44322ddf44222ddf44222ddf44222
-- 132:2322440022224400222224402122224422222224212222442122244021124400
-- 133:0000000000000000000000004000000040000000400000000000000000000000
-- 144:0000333f0000333f0000333f0000333f00003233000032330000032300000322
-- 145:ccccccccccccccccccccccccfcccccccfdccccccffddcccc3ffddddd333ffddd
-- 146:cccccccdcccccccdccccccddcccccdddccccddddccdddddddddddddfdddddff3
-- 147:ddf33222ddf33222ddf33222dff33222df332222ff332222f33222223322222f
-- 148:211244002122244021222244212221242122123312212330f212330021113300
-- 149:0000000000000000400000004000000030000000000000000000000000000000
-- 160:0000003200000012000000010000000100000000000000000000000000000000
-- 161:2333ffff22333333222223331121222211121212011111210c11ff11cccd11ff
-- 162:ffffff3333333333333332222221212112121212211111111111ffffffff1111
-- 163:322222f12221211112121f11212ff11111ff1111ff1111111111111111111f1f
-- 164:1111133311111f331111f1f3111fff33111ff3301fff3300ffff3300fff10000
-- 165:0000000030000000300000003000000000000000000000000000000000000000
-- 176:00000000000000000000000c0000000c0000000d000000c00000000000000000
-- 177:cccdd111ccdddd01cdddd000ddd00000d0000000000000000000000000000000
-- 178:11111111111f1f1f0011111f00ccddd0000cdd00000cdd00000cd000000c0000
-- 179:11f1f1ff1f1fff11f11111dd0000ccdd00000ccd000000cd0000000d00000000
-- 180:f110000010000000000000000000000000000000000000000000000000000000
-- </TILES>

-- <WAVES>
-- 000:ffffffffffffffff0000000000000000
-- 001:0123456789abcdeffedcba9876543210
-- 002:00112233445566778899aabbccddeeff
-- 003:ffffffff000000000000000000000000
-- </WAVES>

-- <SFX>
-- 000:8000800083009300930093009300a300a300a300a300b302b300b300b30ec30ec300c300c302c302c300c300c30ec30ec300c300c302c302c300c300400000000000
-- 001:420042005100510061006100710071008100a100c100e100f100f100f100f100f100f100f100f100f100f100f100f100f100f100f100f100f100f100400000000000
-- 002:110031305160619081c0a1f0c1f0e1f0f1f0f1f0f1f0f1f0f1f0f1f0f1f0f1f0f1f0f1f0f1f0f1f0f1f0f1f0f1f0f1f0f1f0f1f0f1f0f1f0f1f0f1f0480000000000
-- 003:84009400a400a400b400c400d400e400e400f400f400f400f400f400f400f400f400f400f400f400f400f400f400f400f400f400f400f400f400f400400000000000
-- 004:c400d400e400f400f400f400f400f400f400f400f400f400f400f400f400f400f400f400f400f400f400f400f400f400f400f400f400f400f400f400400000000000
-- 005:820082009200920092009200a200a200a200b200b200b200c200c200c200c200d200d200d200e200e200e200f200f200f200f200f200f200f200f200400000000000
-- 008:b300c330c360d390d3c0e3f0f3f0f3f0f3f0f3f0f3f0f3f0f3f0f3f0f3f0f3f0f3f0f3f0f3f0f3f0f3f0f3f0f3f0f3f0f3f0f3f0f3f0f3f0f3f0f3f0480000000000
-- 009:a400b400d400e400f400f400f400f400f400f400f400f400f400f400f400f400f400f400f400f400f400f400f400f400f400f400f400f400f400f400400000000000
-- 010:51006100710081709170a170b170c170d170e170f170f170f170f170f170f170f170f170f170f170f170f170f170f170f170f170f170f170f170f170400000000000
-- 011:34004410542064306440745084609470a480b490b4a0c4b0d4c0e4d0f4e0f4f0f4f0f4f0f4f0f4f0f4f0f4f0f4f0f4f0f4f0f4f0f4f0f4f0f4f0f4f0480000000000
-- 012:04000400141014102420242034303430444044405450545064606460747074708480848094909490a4a0a4a0b4b0b4b0c4c0c4c0d4d0d4d0e4e0e4e0480000000000
-- 013:60006000700070407040704080708070807090c090c090c0a040a040a040a070b070b070b0c0c0c0c0c0c0e0d0e0d0e0d0c0d0c0e0c0e0c0e0c0f0c0400000000000
-- 014:1200120024102410322032304430444052405250546064606270727074808490829092a094a0a4b0a2c0a2c0b4d0b4d0c2e0c2f0d4f0d4f0e2f0e2f0480000000000
-- 015:62006200620062006210621062106210622062206220622062306230623062306240624062406240625062506250625062606260c260c260c270c270400000000000
-- </SFX>

-- <PATTERNS>
-- 000:60002600000040004e00000040003a00000040004e00000060002600000060002640004e40003a00000040004e00000060002600000040004e00000040003a00000040004e00000060002600000060002640004e40003a00000040004e00000060002600000040004e00000040003a00000040004e00000060002600000060002640004e40003a00000040004e00000060002600000040004e00000040003a00000040004e60002600000060002640003a00000040003a40003a40003a40003a
-- 001:d0000800000000000000000000000000000080000a00000000000000000000000000000060000a00000080000a00000040000a000000000000000000000000000000d00008000000000000000000000000000000b00008000000d00008000000b0000800000000000000000000000000000040000a00000000000000000000000000000060000a00000080000a00000060000a000000000000000000000000000000000000000000f00008000000000000000000b00008000000100000000000
-- 002:d0000800000000000000000000000000000080000a00000000000000000000000000000060000a00000080000a00000090000a00000000000000000000000000000080000a00000000000000000000000000000040000a000000d0000800000060000a00000000000000000000000000000090000a00000000000000000000000000000080000a00000060000a00000080000a000000000000000000000000000000000000000000c00008000000000000000000f00008000000100000000000
-- 003:d0000a000000000000000000b0000a00000090000a00000000000000000040000a00000090000a000000000000000000b0000a00000000000000000090000a00000080000a00000000000000000060000a000000f0000800000000000000000080000a000000000000000000b0000a000000000000000000f0000a000000000000000000b0000a00000080000a000000d0000a00000000000000000000000000000000000000000000000000000080000a00000040000a00000080000a000000
-- 004:90000a00000000000000000080000a00000060000a000000000000000000d0000800000060000a00000000000000000090000a000000000000000000b0000a000000d0000a00000000000000000000000000000090000a00000000000000000080000a000000000000000000000000000000f0000800000000000000000000000000000080000a00000090000a00000080000a00000060000a00000040000a000000f00008000000c00008000000000000000000800008000000100000000000
-- 005:d00014000000d00014000000d00016000000d00014000000d00014000000d00016000000d00014000000d00016000000900014000000900014000000900016000000900014000000900014000000900016000000900014000000900016000000400016000000400016000000400018000000400016000000400016000000400018000000400016000000400018000000b00014000000b00014000000b00016000000b00014000000b00014000000b00016000000b00014000000b00016000000
-- 006:d00014000000d00014000000d00016000000d00014000000d00014000000d00016000000d00014000000d00016000000900014000000900014000000900016000000900014000000900014000000900016000000900014000000900016000000600014000000600014000000600016000000600014000000600014000000600016000000600014000000600016000000800014000000800014000000800016000000800014000000800014000000800016000000800014000000800016000000
-- 007:900014000000900014000000900016000000900014000000900014000000900016000000900014000000900016000000b00014000000b00014000000b00016000000b00014000000b00014000000b00016000000b00014000000b00016000000800014000000800014000000800016000000800014000000800014000000800016000000800014000000800016000000d00014000000d00014000000d00016000000d00014000000d00014000000d00016000000d00014000000d00016000000
-- 008:600014000000600014000000600016000000600014000000600014000000600016000000600014000000600016000000900014000000900014000000900016000000900014000000900014000000900016000000900014000000900016000000800014000000800014000000800016000000800014000000800014000000800016000000800014000000800016000000800014000000800014000000800016000000800014000000800014000000800016000000800014000000800016000000
-- 009:800014000000800014000000800016000000800014000000800014000000800016000000800014000000800016000000900014000000900014000000900016000000900014000000900014000000900016000000900014000000900016000000800014000000800014000000800016000000800014000000800014000000800016000000800014000000800016000000e00014000000e00014000000e00016000000e00014000000e00014000000e00016000000e00014000000e00016000000
-- 010:800058000000000000000000800058000000f00058000000000000000000e00058000000b0005800000080005800000090005800000000000000000090005800000040005a000000000000000000f00058000000c00058000000900058000000800058000000000000000000800058000000f0005800000000000000000060005a00000080005a00000000000000000090005a00000080005a00000060005a000000e00058000000000000000000b00058000000900058000000000000000000
-- 011:80005a000000f00058000000b0005800000080005a000000f00058000000b0005800000080005a000000b0005a00000090005a00000040005a000000c0005800000090005a00000040005a000000c0005800000090005a000000c0005a000000b0005a00000080005a000000f00058000000b0005a00000080005a000000f00058000000b0005a000000f0005a000000e0005a00000000000000000090005a00000000000000000060005a000000000000000000e00058000000000000000000
-- 012:800008000000d0000800000050000a00000080000a00000000000000000050000a00000080000a00000000000000000090000a000000000000000000000000000000b0000a000000000000000000000000000000d0000a000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000100000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000
-- 013:d00014000000000000000000d00014000000d00016000000000000000000d00014000000d00016000000000000000000900014000000000000000000900016000000b00014000000000000000000b00016000000d00014000000000000000000d00016000000000000000000d00014000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000
-- 014:60002600000000000000000040003a00000000000000000060002600000000000000000040003a00000040003a00000060002600000000000000000040003a00000060002600000000000000000040003a00000060002600000000000000000040003a000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000
-- </PATTERNS>

-- <TRACKS>
-- 000:2811003c1100402100542100000000000000000000000000000000000000000000000000000000000000000000000000000000
-- 001:b82100c821000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ff
-- 002:d83f00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000
-- </TRACKS>

-- <PALETTE>
-- 000:1a1c2c5d275db13e53ef7d57ffcd75a7f07038b76425717929366f3b5dc941a6f673eff7f4f4f494b0c2566c86171630
-- </PALETTE>

