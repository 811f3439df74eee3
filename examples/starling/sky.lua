-- dusk on a far moon: stars, a ringed planet and two ranges of hills

-- the scenes tween the speed
sky={x=0,speed=1}

function roll_sky()
 sky.x=sky.x+sky.speed
end

-- colour 0 warms toward the horizon. rows count from the top of the border.
function tint_sky(row)
 local glow=row<4 and 0 or row>=140 and 0 or ((row-4)/HEIGHT)^2.5
 poke(0x3fc0,14+glow*120)
 poke(0x3fc1,12+glow*38)
 poke(0x3fc2,36+glow*66)
end

local function draw_stars()
 for i=1,60 do
  local depth=i%3+1
  local x,y=(i*i*37-sky.x*depth*depth/10)%WIDTH,i*i*i*13%109
  line(x,y,x+(sky.speed-1)*depth,y,({NAVY,SLATE,SILVER})[depth])
 end
end

local function draw_planet()
 local x,y=(230-sky.x/50)%340-50,38
 ellib(x,y,40,7,SLATE)
 ellib(x,y,36,5,NAVY)
 for row=-22,22 do
  local half=math.sqrt(22.5^2-row^2)//1
  local band=math.sin(row*0.7)+math.sin(row*0.31)>0.6
  local lit=half*(1.15-row/50)//1
  rect(x-half,y+row,half*2,1,INK)
  rect(x-half,y+row,lit+row%2*2,1,band and PURPLE or NAVY)
  rect(x-half,y+row,row<8 and 2 or 1,1,band and RED or BLUE)
 end
 -- the near half of the rings
 clip(0,y+1,WIDTH,10)
 ellib(x,y,40,7,SLATE)
 ellib(x,y,36,5,SLATE)
 clip()
end

local function draw_hills(depth,base,height,color,rim)
 local function top(x)
  x=x+sky.x*depth//1+base*9
  return base-height*(math.abs(x/41%2-1)+math.abs(x/17%2-1)/3+math.sin(x/67)/2)
 end
 local before=top(-1)
 for x=0,WIDTH-1 do
  local y=top(x)
  rect(x,y//1,1,HEIGHT,color)
  -- slopes that face left catch the light
  if y<before-0.1 then rect(x,y//1,1,2,rim) end
  before=y
 end
end

function draw_sky()
 cls(0)
 draw_stars()
 draw_planet()
 draw_hills(0.3,124,16,PURPLE,RED)
 draw_hills(1,136,11,INK,NAVY)
end
