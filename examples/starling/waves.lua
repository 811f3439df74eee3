-- the order of battle, as one script

local EDGE=WIDTH+10

-- paths: from an age in frames and a lane, to x and y
local function weave(age,lane)
 return EDGE-age*1.3,lane+math.sin(age/16)*20
end

local function hook(age,lane)
 local turn=math.min(age/190,1)
 return EDGE-age*(190-age)/58,lane+(HEIGHT+8-2*lane)*timer_ease_both(turn)
end

local function loop(age,lane)
 return EDGE-age*0.9-math.sin(age/20)*26,lane+math.cos(age/20)*26
end

local function straight(age,lane)
 return EDGE-age*1.1,lane
end

local function send(kind,lane,fields)
 fields=fields or {}
 fields.x,fields.y,fields.lane=EDGE,lane,lane
 return object_spawn(kind,fields)
end

-- the last of a squad drops its prize, if none got away
local function squad(path,lane,count,prize,armed)
 local roll={left=count,prize=prize}
 timer_run(function()
  for i=1,count do
   send(MOTH,lane,{path=path,squad=roll,armed=(armed or game.pace>1) and i%2==1})
   timer_wait(13)
  end
 end)
end

local function wedge(lane,prize)
 local roll={left=7,prize=prize}
 for i=-3,3 do
  timer_after(math.abs(i)*12,function()
   send(MOTH,lane+i*13,{path=straight,squad=roll,armed=i%3==0})
  end)
 end
end

local function darts(...)
 for _,lane in ipairs({...}) do
  send(DART,lane)
  timer_wait(32)
 end
end

local function carrier(kind,lane,prize)
 send(kind,lane,{squad={left=1,prize=prize}})
end

-- until the sky is clear, but no longer than so many frames
local function lull(frames)
 local limit=timer_after(frames,function() end)
 timer_wait(40)
 timer_wait(function() return limit.done or not game.foes[1] end)
end

function run_waves()
 event_emit("banner","HOLD Z TO FIRE")
 timer_wait(70)
 squad(weave,48,6,POWER) lull(150)
 squad(weave,92,6,POWER) lull(170)
 squad(hook,26,7,CHARGE) lull(150)
 darts(30,110,50,90) lull(80)
 wedge(70,POWER) lull(170)

 event_emit("banner","X FOR A NOVA")
 send(JELLY,40)
 carrier(JELLY,100,HEART) lull(240)
 squad(loop,50,8,POWER,true) timer_wait(100)
 squad(loop,96,8,nil,true) lull(240)
 carrier(BLOOM,70,POWER) timer_wait(90)
 darts(20,120,20) lull(240)

 squad(hook,24,8,POWER,true)
 squad(hook,120,8,nil,true) lull(180)
 for lane=30,110,40 do send(JELLY,lane) timer_wait(40) end
 wedge(60,HEART) lull(240)
 carrier(BLOOM,38,POWER)
 carrier(BLOOM,104,CHARGE) timer_wait(100)
 squad(weave,70,10) lull(420)

 tune()
 event_emit("banner","THE QUEEN IS COMING",RED)
 event_chain({"alarm",40,"alarm",40,"alarm"})
 timer_wait(timer_tween(sky,{speed=3},130))
 tune(DUEL)
 game.queen=object_spawn(QUEEN,{x=WIDTH+40,y=70})
end
