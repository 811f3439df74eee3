-- particles: bursts and emitters of sparks, dust and smoke.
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
