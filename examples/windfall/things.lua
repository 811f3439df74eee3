-- everything that the hero meets.
-- each is a circle about its x and y.
-- meet() is called when the hero comes
-- in, and touch() while it is there.

stars={colors={7,10,9},speed=1.6,drag=0.08,size=1.5,life=24}
confetti={colors={7,10,8,12},speed=1,gravity=0.01,spread=12,life=90}

function draw_thing(self,sprite)
 draw_sprite(sprite or self.sprite,self.x-4,self.y-4,self.left)
end

function thing(kind)
 kind.draw=draw_thing
 kind.tags=kind.tags or {touch=true}
 kind.r=kind.r or 3
 kind.offscreen="sleep"
 return kind
end

acorn=thing{r=5,tags={touch=true,acorn=true}}

function acorn:meet()
 acorns+=1
 particles_burst(stars,self.x,self.y,7)
 sfx(snd.acorn)
 object_destroy(self)
end

function acorn:draw()
 if camera_sees(self.x,self.y,8) then
  draw_thing(self,animate_at({16,16,16,17,18,19},clock+self.x/4))
 end
end

mushroom=thing{r=4,sprite=25}

function mushroom:touch()
 if (hero.dy<0) return
 hero:launch(5)
 animate_play(self,{26,25,once=true})
 camera_shake(1.5)
 sfx(snd.spring)
end

mushroom.update=animate_update

-- a checkpoint
flag=thing{r=14}

function flag:meet()
 if (self.raised) return
 self.raised=true
 hero.home={x=self.x,y=self.y-3}
 particles_burst(confetti,self.x,self.y-8,14)
 sfx(snd.flag)
end

function flag:draw()
 spr(31,self.x-4,self.y-4)
 spr(self.raised and animate_at({28,29,delay=10},clock) or 27,self.x-4,self.y-12)
end

owl=thing{r=14}

function owl:meet()
 if (self.met) return
 self.met=true
 dialog_say("hoo! still here? the last balloon south leaves from the high cliff at dusk.","owl")
 dialog_say("but i haven't packed a single acorn!","pip")
 dialog_say("then pack as you run. hold ❎ to jump high, and land on whatever bites.","owl")
end

function owl:touch()
 if (input_pressed(⬆️)) dialog_say("⬆️ and ⬇️ climb ladders. and mind the wasps: they know their way round a rock.","owl")
end

function owl:draw()
 spr(animate_at({71,71,71,71,71,71,71,73,delay=12},clock),self.x-8,self.y-12,2,2)
 if (self.met and not talking and hero.touching[self]) outline("⬆️",self.x-3,self.y-20,7)
end

-- the goal
airship=thing{r=7}

function airship:init()
 balloon=self
end

function airship:meet()
 state_switch(ending)
end

function airship:draw()
 local x,y=self.x,self.y+sin(clock/150)-1
 if (self.boarded) draw_sprite(1,x-4,y-5)
 spr(68,x-12,y-27,3,4)
end

-- landing on an enemy beats it, and
-- any other touch hurts
function stomp_or_sting(self)
 if hero.dy>0 and hero.y+3<self.y then
  hero:launch(2.9,true)
  particles_burst(stars,self.x,self.y,10)
  camera_shake(2)
  sfx(snd.stomp)
  object_destroy(self)
 else
  hero:hurt()
 end
end

-- walks to a marker on its right, and back
beetle=thing{z=1,meet=stomp_or_sting}

function beetle:init()
 local column,row=self.x\8,self.y\8
 while (column<127 and mget(column,row)~=30) column+=1
 mset(column,row,0)
 self.beat={{x=column*8+4,y=self.y},{x=self.x,y=self.y},loop=true}
 animate_play(self,{20,21,delay=8})
end

function beetle:update()
 path_follow(self,self.beat,0.35)
 self.left=self.waypoint==2
 animate_update(self)
end

-- once it has seen the hero, it finds
-- its way round any rock for a while
wasp=thing{z=1,meet=stomp_or_sting}

function wasp:init()
 self.nest={x=self.x,y=self.y}
 mset(self.x/8,self.y/8-1,24)
 animate_play(self,{22,23,delay=3})
 state_go(self,"watch")
end

function wasp:update()
 state_update(self)
 animate_update(self)
end

function wasp:fly(goal,speed)
 if (self.state_age%20==1) self.plan=path_find(self,goal,100) or self.plan
 local before=self.x
 local arrived=path_follow(self,self.plan,speed)
 if (self.x~=before) self.left=self.x<before
 return arrived
end

wasp.states={
 watch={
  update=function(self)
   self.left=hero.x<self.x
   if self.state_age%8==0 and path_distance(self,hero)<60 and not path_ray(self,hero) then
    state_go(self,"alarm")
   end
  end
 },
 alarm={
  timeout=30,
  next="chase",
  enter=function(self)
   self.plan={}
   sfx(snd.buzz)
  end
 },
 chase={
  timeout=300,
  next="retreat",
  update=function(self)
   self:fly({x=hero.x+2,y=hero.y+3},0.6)
   if (hero.state=="hurt") state_go(self,"retreat")
  end
 },
 retreat={
  update=function(self)
   if (self:fly(self.nest,0.6)) state_go(self,"watch")
  end
 }
}

function wasp:draw()
 draw_thing(self)
 if (self.state=="alarm") outline("!",self.x-1,self.y-12,10)
end

-- what the map's marker tiles become
kinds={[1]=squirrel,[16]=acorn,[20]=beetle,[22]=wasp,[25]=mushroom,[27]=flag,[68]=airship,[71]=owl}
