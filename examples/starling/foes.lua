-- the swarm and its bullets

local BULLET={z=4,radius=2,offscreen="destroy",tags={danger=true,bullet=true}}

function BULLET:update() self.x,self.y=self.x+self.dx,self.y+self.dy end
function BULLET:draw() stamp(70+clock//4%2,self,1,1) end

-- count bullets around an angle, gap radians apart
function shoot(from,angle,speed,count,gap)
 speed,count=speed*game.pace,count or 1
 for i=1,count do
  local way=angle+(i-(count+1)/2)*(gap or 0)
  object_spawn(BULLET,{x=from.x,y=from.y,dx=math.cos(way)*speed,dy=math.sin(way)*speed})
 end
end

function shoot_at_ship(from,speed,count,gap)
 -- never from off screen, nor too close to dodge
 if from.x<WIDTH and not near(from,game.ship,40) then
  shoot(from,angle_to(from,game.ship),speed,count,gap)
 end
end

function damage(foe,amount)
 if foe.dead or foe.shielded then return end
 foe.health,foe.hit_at=foe.health-amount,clock
 if foe.health>0 then return play("tick") end
 object_destroy(foe)
 explode(foe,foe.blast)
 event_emit("kill",foe)
end

function flashes(foe)
 return clock-foe.hit_at<2
end

-- fills in what all foes share
function foe_kind(kind)
 kind.tags={danger=true,foe=true}
 kind.age,kind.hit_at,kind.blast=0,-99,kind.blast or 1
 kind.update=function(self)
  self.age=self.age+1
  if self.states then state_update(self) else self:move() end
 end
 kind.draw=kind.draw or function(self)
  stamp(self.sprite+self.age//8%2*2,self,2,2,flashes(self))
 end
 return kind
end

-- follows the path that its wave gives it
MOTH=foe_kind{sprite=32,radius=6,health=1,points=50,offscreen="destroy"}

function MOTH:init()
 if self.armed then self.health=3 end
end

function MOTH:move()
 self.x,self.y=self.path(self.age,self.lane)
 if self.armed and self.age==50 then shoot_at_ship(self,1.2) end
end

-- lines up with the ship, shivers, and charges
DART=foe_kind{sprite=36,radius=5,health=4,points=80,offscreen="destroy"}
local TRAIL={colors={YELLOW,ORANGE,RED},speed=0.3,size=2,life=12}

function DART:init() state_go(self,"aim") end

DART.states={
 aim={timeout=55,next="shiver",update=function(self)
  self.x=self.x+(216-self.x)*0.08
  self.y=self.y+clamp(game.ship.y-self.y,-0.6,0.6)
 end},
 shiver={timeout=20,next="charge",update=function(self)
  self.x=self.x+self.state_age%2*2-0.7
 end},
 charge={update=function(self)
  self.x=self.x-math.min(self.state_age/4,4.5)*game.pace
  particles_burst(TRAIL,self.x+7,self.y,1)
 end},
}

-- swims in pulses, and stings after each
JELLY=foe_kind{sprite=40,radius=7,health=12,points=200,blast=2,offscreen="destroy"}

function JELLY:move()
 self.x=self.x-0.25-(1-self.age%45/45)*0.7
 self.y=self.lane+math.sin(self.age/25)*8
 if self.age%90==45 then shoot_at_ship(self,1.1,3,0.35) end
end

-- flies in, spins out rings of bullets, and leaves
BLOOM=foe_kind{sprite=44,radius=8,health=34,points=500,blast=3,offscreen="destroy"}

function BLOOM:init()
 state_go(self,"arrive")
 timer_tween(self,{x=180},60,timer_ease_out)
end

BLOOM.states={
 arrive={timeout=60,next="spin"},
 spin={timeout=280,next="leave",update=function(self)
  if self.state_age%55==1 then shoot(self,self.age,0.9,12,math.pi/6) end
 end},
 leave={update=function(self) self.x=self.x-1.5 end},
}
