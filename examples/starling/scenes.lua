-- the title, the flight and the endings, and the rules of scoring

local CHAIN_FRAMES=100
local LEVELS={"Normal","Fierce"}
local WIPE=40

local function reset_world()
 object_clear()
 timer_clear()
 event_clear()
 particles_clear()
 timer_tween(sky,{speed=1},60)
end

local function update_world()
 roll_sky()
 timer_update()
 event_update()
 object_update(-12,-12,WIDTH+12,HEIGHT+12)
 particles_update()
end

local function draw_world()
 particles_draw(circ)
 object_draw()
end

local function work(menu)
 if menu_update(menu) then play("gem") end
end

local function draw_menu(menu,x,y)
 menu_draw(menu,x,y,SILVER,YELLOW,SLATE)
end

local function fly() state_switch(FLYING,WIPE) end
local function go_to_title() state_switch(TITLE,WIPE) end

TITLE={}

function TITLE:enter()
 reset_world()
 tune(FLIGHT)
 self.logo_y=-30
 timer_tween(self,{logo_y=20},50,timer_ease_back)
 self.ship=object_spawn(SHIP,{x=-10,y=60})
 timer_tween(self.ship,{x=120},80,timer_ease_out)
 self.menu=menu_new({
  {label="Launch",action=fly},
  {label="Swarm",choices=LEVELS,choice=save_get("level",1),action=function(choice)
   save_set("level",choice)
  end},
  {label="Music",choices={"On","Off"},choice=save_get("music",true) and 1 or 2,action=function(choice)
   save_set("music",choice==1)
   tune(FLIGHT)
  end},
 })
end

function TITLE:update()
 update_world()
 self.ship.y=60+math.sin(clock/25)*3
 work(self.menu)
end

function TITLE:draw()
 draw_world()
 centre("STARLING",122,self.logo_y+2,RED,3)
 for band,color in ipairs({WHITE,YELLOW,ORANGE}) do
  clip(0,self.logo_y+band*6-7,WIDTH,6)
  print("STARLING",120-print("STARLING",0,-99,0,false,3)//2,self.logo_y,color,false,3)
 end
 clip()
 panel(62,76,116,34)
 draw_menu(self.menu,68,82)
 centre("BEST "..save_get("best",0),120,115,WHITE)
 centre("Z fires     X nova     A pauses",120,127,SILVER,1,true)
end

local function multiplier()
 return math.min(1+game.chain//6,5)
end

event_on("points",function(points,at)
 game.score=game.score+points
 if at then note(at,points) end
end)

event_on("kill",function(foe)
 game.chain,game.chain_left=game.chain+1,CHAIN_FRAMES
 event_emit("points",foe.points*multiplier()*game.level,foe.blast>1 and foe or nil)
 local squad=foe.squad
 if squad then squad.left=squad.left-1 end
 object_spawn(squad and squad.left==0 and squad.prize or GEM,{x=foe.x,y=foe.y})
 if foe==game.queen and not game.ship.dead then event_emit("queen down",foe) end
end)

event_on("hurt",function() game.chain,game.freeze=0,8 end)
event_on("alarm",function() play("alarm") camera_shake(2) end)

event_on("banner",function(text,color)
 local banner={text=text,color=color or CYAN,x=WIDTH+120}
 game.banner=banner
 timer_run(function()
  timer_wait(timer_tween(banner,{x=120},25,timer_ease_out))
  timer_wait(80)
  timer_tween(banner,{x=-120},25,timer_ease_in)
 end)
end)

event_on("ship down",function()
 tune()
 timer_after(90,function() state_push(RESULT,false) end)
end)

event_on("queen down",function(queen)
 local ship=game.ship
 ship.flown,ship.tilt,game.freeze=false,0,20
 tune()
 for _,bullet in ipairs(object_find("bullet")) do turn_to_gem(bullet) end
 timer_run(function()
  for i=1,12 do
   explode({x=queen.x+math.cos(i*2.4)*22,y=queen.y+math.sin(i*2.4)*22},2+i//6)
   timer_wait(8)
  end
  tune(FANFARE)
  event_emit("points",ship.hearts*1000,ship)
  timer_tween(sky,{speed=8},120)
  timer_wait(timer_tween(ship,{x=120,y=24},120,timer_ease_both))
  state_push(RESULT,true)
 end)
end)

FLYING={}

function FLYING:enter()
 reset_world()
 tune(FLIGHT)
 local level=save_get("level",1)
 game={score=0,chain=0,chain_left=0,freeze=0,foes={},level=level,pace=level==2 and 1.35 or 1}
 game.ship=object_spawn(SHIP,{x=-10,y=68})
 timer_tween(game.ship,{x=40},30,timer_ease_out,function() game.ship.flown=true end)
 timer_run(run_waves)
end

function FLYING:update()
 if btnp(X) then return state_push(PAUSE) end
 -- the world stands still for a moment after a heavy blow
 game.freeze=game.freeze-1
 if game.freeze>=0 then return end
 game.foes=object_find("foe")
 update_world()
 game.chain_left=game.chain_left-1
 if game.chain_left==0 then game.chain=0 end
end

local function draw_status()
 local ship,queen,banner=game.ship,game.queen,game.banner
 for i=1,MOST_HEARTS do spr(i<=ship.hearts and 68 or 72,i*9-6,2,0) end
 for i=1,ship.novas do spr(69,i*9+36,2,0) end
 print(string.format("%06d",game.score),200,3,WHITE,true)
 if multiplier()>1 then
  print("x"..multiplier(),182,3,YELLOW)
  rect(182,10,12*game.chain_left/CHAIN_FRAMES,1,ORANGE)
 end
 if queen and not queen.dead then
  rect(79,3,92,5,NAVY)
  rect(80,4,90*queen.health/QUEEN.health,3,flashes(queen) and ORANGE or RED)
 end
 if banner then centre(banner.text,banner.x,22,clock%16<12 and banner.color or WHITE) end
end

function FLYING:draw()
 draw_world()
 draw_status()
end

PAUSE={overlay=true}

function PAUSE:enter()
 local function resume() state_pop() end
 self.menu=menu_new({{label="Fly on",action=resume},{label="Give up",action=go_to_title}},resume)
end

function PAUSE:update() work(self.menu) end

function PAUSE:draw()
 panel(86,54,68,26)
 draw_menu(self.menu,92,60)
end

RESULT={overlay=true}

function RESULT:enter(won)
 timer_clear()
 event_clear()
 self.won,self.tally,game.banner=won,0,nil
 self.is_record=save_best("best",game.score)
 self.counting=timer_tween(self,{tally=game.score},70,timer_ease_out)
 self.menu=menu_new({{label="Fly again",action=fly},{label="Title",action=go_to_title}})
end

function RESULT:update()
 roll_sky()
 timer_update()
 particles_update()
 if self.won then object_update(-12,-12,WIDTH+12,HEIGHT+12) end
 -- not before the tally, as the player may still be hammering the button
 if self.counting.done then work(self.menu) end
end

function RESULT:draw()
 panel(48,40,144,76)
 centre(self.won and "THE SKY IS CLEAR" or "SHOT DOWN",120,47,self.won and LIME or ORANGE)
 centre(math.floor(self.tally),120,59,WHITE,2)
 if not self.counting.done then return end
 if self.is_record then
  centre("A NEW BEST!",120,76,clock%20<10 and YELLOW or ORANGE)
 else
  centre("BEST "..save_get("best",0),120,76,SILVER)
 end
 draw_menu(self.menu,88,93)
end
