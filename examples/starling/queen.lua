-- the boss

-- her children, so they go when she does
local GUARD=foe_kind{sprite=32,radius=6,health=5,points=100}

function GUARD:move()
 local angle,reach=self.turn+self.age/30,math.min(self.age,36)
 self.x=self.parent.x+math.cos(angle)*reach
 self.y=self.parent.y+math.sin(angle)*reach
end

QUEEN=foe_kind{radius=20,health=280,points=5000,blast=6,sway=0}

function QUEEN:init() state_go(self,"arrive") end

function QUEEN:is_angry() return self.health<QUEEN.health/2 end

function QUEEN:call_guards()
 if object_find("foe",self)[1] then return end
 local roll={left=5,prize=POWER}
 for i=1,5 do
  object_spawn(GUARD,{x=self.x,y=self.y,turn=i*math.pi*2/5,squad=roll},self)
 end
end

function QUEEN:drift()
 self.sway=self.sway+(self:is_angry() and 0.026 or 0.018)
 self.y=70+math.sin(self.sway)*34
end

QUEEN.states={
 arrive={timeout=100,next="fans",
  enter=function(self)
   self.shielded=true
   timer_tween(self,{x=192},100,timer_ease_out)
  end,
  leave=function(self) self.shielded=false end,
 },
 fans={timeout=200,next="spiral",enter=QUEEN.call_guards,update=function(self)
  self:drift()
  if self.state_age%45==30 then shoot_at_ship(self,1.3,self:is_angry() and 7 or 5,0.28) end
 end},
 spiral={timeout=190,next="glare",update=function(self)
  self.y=self.y+(70-self.y)*0.04
  local arms=self:is_angry() and 5 or 4
  if self.state_age%9==0 then shoot(self,self.state_age/41,1,arms,math.pi*2/arms) end
 end},
 -- a red line warns of where she will ram
 glare={timeout=75,next="ram",
  enter=function() play("alarm") end,
  update=function(self)
   if self.state_age<35 then self.y=self.y+clamp(game.ship.y-self.y,-1.2,1.2) end
  end,
 },
 ram={timeout=45,next="retreat",
  enter=function(self) timer_tween(self,{x=24},45,timer_ease_in) end,
  leave=function() camera_shake(6) play("boom") end,
 },
 retreat={timeout=80,next="fans",enter=function(self)
  self.sway=0
  timer_tween(self,{x=192,y=70},80,timer_ease_both)
 end},
}

function QUEEN:draw()
 if self.state=="glare" and self.state_age%8<5 then
  for x=0,self.x,8 do
   rect(x,self.y-20,4,1,RED)
   rect(x,self.y+20,4,1,RED)
  end
 end
 for arm=-2,2 do
  for joint=11,0,-1 do
   local x=self.x+12+joint*3.5
   local y=self.y+arm*(7+joint*0.4)+math.sin(self.age/9-joint*0.6+arm)*joint*0.5
   circ(x,y,4-joint/4,joint%2==0 and RED or ORANGE)
  end
 end
 stamp(96,self,6,6,flashes(self) and clock%8<2)
 local angle=angle_to(self,game.ship)
 local x,y=self.x-7+math.cos(angle)*3,self.y+math.sin(angle)*3
 circ(x,y,5,self:is_angry() and RED or GREEN)
 elli(x,y,1,4,INK)
 pix(x-2,y-2,WHITE)
end
