-- the hero, and how it handles

run_speed,jump_speed=1.1,2.65
-- frames for which a jump still works
-- after a ledge, and before landing
coyote_time,jump_buffer=6,6

poses={
 stand={1,2,delay={110,8}},
 run={3,4,5,6,delay=4},
 rise={7},
 fall={8},
 climb={9,10},
 hurt={11}
}

dust={colors={7,15,6},speed=0.5,dy=-0.1,size=1.8,life=16}

squirrel={z=2,w=4,h=7,dx=0,dy=0,facing=1,coyote=0}

function squirrel:init()
 hero=self
 self.y-=3
 self.home={x=self.x,y=self.y}
 animate_play(self,poses.stand)
 state_go(self,"free")
end

function squirrel:update()
 state_update(self)
 animate_update(self,self.state=="climb" and abs(self.dy) or 1)
 if (self.state=="hurt") return
 local was_falling=self.dy>2
 self.drop=input_held(⬇️)
 collide_move(self)
 self.x=mid(2,self.x,1018)
 if (was_falling and self.grounded) self:kick_dust()
 collide_with(self,object_find"touch")
 -- flag 5 marks thorns and water
 if (fget(mget((self.x+2)/8,(self.y+3)/8),5)) self:hurt()
end

function squirrel:on_enter(thing)
 if (thing.meet) thing:meet()
end

function squirrel:on_overlap(thing)
 if (thing.touch) thing:touch()
end

function squirrel:kick_dust()
 particles_burst(dust,self.x+2,self.y+7,4)
end

-- a launch that is not cut short
-- rises the same with no button held
function squirrel:launch(speed,cut_short)
 self.dy,self.cut_short,self.coyote=-speed,cut_short,0
 state_go(self,"free")
end

function squirrel:jump()
 self:launch(jump_speed,true)
 self:kick_dust()
 sfx(snd.jump)
end

function squirrel:hurt()
 if (self.state~="hurt") state_go(self,"hurt")
end

function run_and_jump(self)
 local way,climb=input_axis(⬅️,➡️),input_axis(⬆️,⬇️)
 local grip=self.grounded and 0.22 or 0.14
 self.dx+=mid(-grip,way*run_speed-self.dx,grip)
 if (way~=0) self.facing=way

 local gravity=self.dy<0 and 0.125 or 0.19
 if (self.dy<0 and self.cut_short and not (input_held(🅾️) or input_held(❎))) gravity=0.4
 self.dy=min(self.dy+gravity,2.8)

 self.coyote=self.grounded and self.dy>0 and coyote_time+1 or max(self.coyote-1)
 if self.coyote>0 and tapped(jump_buffer) then
  self:jump()
 elseif climb~=0 and self.dy>-1 and collide_ladder(self,climb) then
  return state_go(self,"climb")
 end

 if self.grounded then
  animate_play(self,way==0 and poses.stand or poses.run)
 else
  animate_play(self,self.dy<0 and poses.rise or poses.fall)
 end
end

squirrel.states={
 free={update=run_and_jump},
 climb={
  enter=function(self)
   self.x,self.dx,self.dy=(self.x+2)\8*8+2,0,0
   animate_play(self,poses.climb)
  end,
  update=function(self)
   local climb=input_axis(⬆️,⬇️)
   self.dy=climb*0.9
   if tapped(0) then
    self:jump()
   elseif climb==0 and input_axis(⬅️,➡️)~=0
   or climb~=0 and not collide_ladder(self,climb) then
    self:launch(0)
   end
  end
 },
 hurt={
  timeout=45,
  next="free",
  enter=function(self)
   tumbles+=1
   self.dy=-2.2
   animate_play(self,poses.hurt)
   particles_burst(stars,self.x+2,self.y+3,12)
   camera_shake(4)
   sfx(snd.hurt)
  end,
  update=function(self)
   self.dy+=0.12
   self.y+=self.dy
  end,
  leave=function(self)
   self.x,self.y,self.dx,self.dy=self.home.x,self.home.y,0,0
   particles_burst(stars,self.x+2,self.y+3,12)
  end
 }
}

function squirrel:draw()
 local x,y,left=self.x-2,self.y-1,self.facing<0
 if self.state~="climb" then
  local tail=self.dx==0 and animate_at({12,13,delay=25},clock) or animate_at({14,15},clock)
  draw_sprite(tail,x-self.facing*6,y-1,left)
 end
 draw_sprite(self.sprite,x,y,left)
end
