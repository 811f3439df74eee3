-- what the whole game shares: colours, sounds, explosions and text

WIDTH,HEIGHT=240,136
UP,DOWN,LEFT,RIGHT,A,B,X=0,1,2,3,4,5,6
PURPLE,RED,ORANGE,YELLOW,LIME,GREEN=1,2,3,4,5,6
NAVY,BLUE,AZURE,CYAN,WHITE,SILVER,SLATE,INK=8,9,10,11,12,13,14,15
FLIGHT,DUEL,FANFARE=0,1,2

-- they share one channel, where a sound gives way only to its rank or higher
local SOUNDS={
 shot={id=8,note=66,frames=5,rank=1},
 tick={id=9,note=72,frames=4,rank=2},
 gem={id=10,note=76,frames=9,rank=3},
 pop={id=11,note=48,frames=14,rank=4},
 boom={id=12,note=30,frames=30,rank=5},
 power={id=13,note=60,frames=24,rank=6},
 hurt={id=14,note=40,frames=28,rank=7},
 alarm={id=15,note=52,frames=30,rank=7},
}
local playing,quiet_at=nil,0

function play(name,rise)
 local sound=SOUNDS[name]
 if clock<quiet_at and sound.rank<playing.rank then return end
 playing,quiet_at=sound,clock+sound.frames
 sfx(sound.id,sound.note+(rise or 0),sound.frames,3)
end

function tune(track)
 if track and save_get("music",true) then music(track,0,0,track~=FANFARE) else music() end
end

function clamp(value,low,high)
 return math.max(low,math.min(value,high))
end

function near(a,b,reach)
 return (a.x-b.x)^2+(a.y-b.y)^2<reach^2
end

function angle_to(from,to)
 return math.atan(to.y-from.y,to.x-from.x)
end

local FIRE={colors={WHITE,YELLOW,ORANGE,RED,PURPLE},speed=1.6,drag=0.08,dx=-0.3,size=5,spread=3,life=26}
local DEBRIS={colors={WHITE,YELLOW,ORANGE},speed=4,drag=0.04,life=30}
SPARKS={colors={WHITE,CYAN,AZURE},speed=1.8,life=10}

local RING={z=5,life=12,radius=3}
function RING:update() self.radius=self.radius+self.speed end
function RING:draw() circb(self.x,self.y,self.radius,self.life>6 and WHITE or AZURE) end

function ring(at,speed)
 object_spawn(RING,{x=at.x,y=at.y,speed=speed})
end

function explode(at,size)
 particles_burst(FIRE,at.x,at.y,7*size)
 particles_burst(DEBRIS,at.x,at.y,6*size)
 ring(at,0.4+size*0.6)
 camera_shake(size*1.2)
 play(size>1 and "boom" or "pop")
end

local NOTE={z=6,life=40}
function NOTE:update() self.y=self.y-0.3 end
function NOTE:draw() centre(self.text,self.x,self.y,self.life%8<4 and WHITE or YELLOW,1,true) end

-- a few words that float up
function note(at,text)
 object_spawn(NOTE,{x=clamp(at.x,20,WIDTH-20),y=at.y-10,text=text})
end

function shake_screen()
 camera_update()
 poke(0x3ff9,camera_x)
 poke(0x3ffa,camera_y)
end

-- draws a sprite around a point, all white while it flashes
function stamp(id,at,columns,rows,flashes)
 if flashes then memset(0x3ff0,WHITE*17,8) end
 spr(id,at.x-columns*4,at.y-rows*4,0,1,0,0,columns,rows)
 if flashes then
  for color=0,15 do poke4(0x3ff0*2+color,color) end
 end
end

function centre(text,x,y,color,scale,small)
 scale=scale or 1
 x=x-print(text,0,-99,0,false,scale,small)//2
 print(text,x+1,y+1,INK,false,scale,small)
 print(text,x,y,color,false,scale,small)
end

function panel(x,y,width,height)
 rect(x,y,width,height,INK)
 rectb(x+1,y+1,width-2,height-2,BLUE)
end

function draw_wipe(cover)
 if cover==0 then return end
 for y=0,HEIGHT,16 do
  for x=0,WIDTH,16 do
   local radius=cover*20-x/32
   if radius>0 then circ(x,y,radius,INK) end
  end
 end
end
