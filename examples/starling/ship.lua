-- the player's ship, its shots, and what it picks up

local SPEED=1.6
MOST_HEARTS,MOST_NOVAS=4,3
-- for each level of power, the slopes of the shots
local GUNS={{0},{-0.04,0.04},{-0.16,0,0.16},{-0.24,-0.05,0.05,0.24}}
local EXHAUST={colors={WHITE,CYAN,AZURE,BLUE,NAVY},speed=0.25,dx=-2,size=2.5,life=14}

local SHOT={z=2,offscreen="destroy"}

function SHOT:update()
 self.x,self.y=self.x+6,self.y+6*self.slope
 for _,foe in ipairs(game.foes) do
  -- foes at the edge are spared, so that they are seen before they die
  if not foe.dead and foe.x<WIDTH-16 and near(self,foe,foe.radius+3) then
   particles_burst(SPARKS,self.x,self.y,2)
   damage(foe,1)
   return object_destroy(self)
  end
 end
end

function SHOT:draw() stamp(64,self,1,1) end

-- a ring that sweeps bullets away and hurts each foe once
local NOVA={z=5,life=45,radius=0}

function NOVA:update()
 self.radius=self.radius+6
 for _,thing in ipairs(object_find("danger")) do
  if not self.struck[thing] and near(self,thing,self.radius) then
   self.struck[thing]=true
   if thing.health then damage(thing,12) else turn_to_gem(thing) end
  end
 end
end

function NOVA:draw()
 for i,color in ipairs({WHITE,WHITE,CYAN,AZURE,BLUE}) do
  circb(self.x,self.y,math.max(self.radius-i*i/2,0),color)
 end
end

SHIP={z=3,hearts=3,novas=1,power=1,reload=0,safe=0,tilt=0}
SHIP.get={nozzle=function(self) return {x=self.x-8,y=self.y} end}

function SHIP:steer()
 local dx=(btn(RIGHT) and 1 or 0)-(btn(LEFT) and 1 or 0)
 local dy=(btn(DOWN) and 1 or 0)-(btn(UP) and 1 or 0)
 local speed=dx*dy~=0 and SPEED*0.75 or SPEED
 self.x=clamp(self.x+dx*speed,8,WIDTH-8)
 self.y=clamp(self.y+dy*speed,14,HEIGHT-6)
 self.tilt=dy
end

function SHIP:fire()
 if btn(A) and self.reload<=0 then
  self.reload=9
  for _,slope in ipairs(GUNS[self.power]) do
   object_spawn(SHOT,{x=self.x+4,y=self.y+slope*30,slope=slope})
  end
  play("shot")
 end
 if btnp(B) and self.novas>0 then
  self.novas,self.safe=self.novas-1,40
  object_spawn(NOVA,{x=self.x,y=self.y,struck={}})
  camera_shake(4)
  play("boom",12)
 end
end

function SHIP:hurt()
 self.hearts,self.safe=self.hearts-1,100
 self.power=math.max(self.power-1,1)
 explode(self,3)
 play("hurt")
 event_emit("hurt")
 if self.hearts==0 then
  object_destroy(self)
  event_emit("ship down")
 end
end

function SHIP:update()
 self.reload,self.safe=self.reload-1,self.safe-1
 particles_burst(EXHAUST,self.nozzle.x,self.nozzle.y,1)
 if not self.flown then return end
 self:steer()
 self:fire()
 if self.safe>0 then return end
 -- only the cockpit can be hit
 for _,danger in ipairs(object_find("danger")) do
  if near(self,danger,danger.radius+1) then return self:hurt() end
 end
end

function SHIP:draw()
 if self.safe>0 and self.safe%6<2 then return end
 stamp(2+self.tilt*2,self,2,2)
 if self.reload>6 then circ(self.x+9,self.y,self.reload-6,WHITE) end
end

-- a kind of thing that drifts by, and flies to the ship once it is close
local function pickup(sprite,ring_color,collect)
 local kind={z=1,offscreen="destroy",verbs={collect=collect}}
 function kind:update()
  local ship=game.ship
  if ship.dead or not (self.drawn or near(self,ship,30)) then
   self.x,self.y=self.x-0.7,self.y+math.sin(self.x/9)*0.3
  elseif near(self,ship,7) then
   object_destroy(self)
   event_do("collect",self,ship)
  else
   local angle=angle_to(self,ship)
   self.x,self.y,self.drawn=self.x+math.cos(angle)*3,self.y+math.sin(angle)*3,true
  end
 end
 function kind:draw()
  if not ring_color then return stamp(sprite+clock//8%2,self,1,1) end
  circ(self.x,self.y,7,INK)
  circb(self.x,self.y,7,clock%16<8 and WHITE or ring_color)
  stamp(sprite,self,1,1)
 end
 return kind
end

-- one that raises a field of the ship, or gives points if that is full
local function upgrade(sprite,color,field,most,text)
 return pickup(sprite,color,function(self,ship)
  if ship[field]<most then
   ship[field]=ship[field]+1
   note(self,text)
  else
   event_emit("points",500,self)
  end
  ring(ship,1.5)
  play("power")
 end)
end

GEM=pickup(65,nil,function()
 event_emit("points",20)
 play("gem",game.chain%8)
end)
POWER=upgrade(67,YELLOW,"power",#GUNS,"POWER")
HEART=upgrade(68,RED,"hearts",MOST_HEARTS,"HEART")
CHARGE=upgrade(69,CYAN,"novas",MOST_NOVAS,"NOVA")

function turn_to_gem(bullet)
 object_destroy(bullet)
 object_spawn(GEM,{x=bullet.x,y=bullet.y,drawn=true})
end
