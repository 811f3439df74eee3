-- collide: boxes and circles that touch, and bodies that move against the map.
--
--  hero={x=16,y=0,w=6,h=8,dx=1,dy=0}
--  function hero:on_enter(coin) coin.taken=true end
-- each frame:
--  hero.dy=hero.dy+0.2
--  collide_move(hero)
--  collide_with(hero,coins)
--
-- sprite flags: 0 solid, 1 one-way
-- platform, 2 ladder, 3 slope up to
-- the right, 4 slope up to the left.
-- a ladder's top has flags 1 and 2.

-- the room between two spans, which
-- is negative if they overlap
local function collide_gap(a,a_size,b,b_size)
 if a<b then return b-a-(a_size or 0) end
 return a-b-(b_size or 0)
end

-- whether two shapes overlap. a box
-- is {x,y,w,h}, from its top left. a
-- circle is {x,y,r}, from its centre.
function collide_touch(a,b)
 local x=collide_gap(a.x,a.w,b.x,b.w)
 local y=collide_gap(a.y,a.h,b.y,b.h)
 local r=(a.r or 0)+(b.r or 0)
 -- divide first: squares overflow
 return x<r and y<r and (x<0 or y<0 or (x/r)^2+(y/r)^2<1)
end

-- calls shape:on_enter(other) when it
-- begins to touch one of a list, and
-- shape:on_overlap(other) while it
-- does. call once a frame per shape.
function collide_with(shape,others)
 local before=shape.touching or {}
 shape.touching={}
 -- backwards: a callback may remove
 for i=#others,1,-1 do
  local other=others[i]
  if other and other~=shape and collide_touch(shape,other) then
   shape.touching[other]=true
   if shape.on_enter and not before[other] then shape:on_enter(other) end
   if shape.on_overlap then shape:on_overlap(other) end
  end
 end
end

-- whether the map would stop a box
-- that stepped dx,dy pixels from here
function collide_blocked(body,dx,dy)
 local left,top=body.x+dx,body.y+dy
 local right=left+body.w-1
 for y=top-top%8,top+body.h-1,8 do
  local depth=top+body.h-1-y
  for x=left-left%8,right,8 do
   local tile=mget(x/8,y/8)
   if fget(tile,0)
   or fget(tile,1) and depth<1 and dy>0 and not body.drop
   or fget(tile,3) and depth+right-x>=7
   or fget(tile,4) and depth>=left-x then
    return true
   end
  end
 end
end

-- whether a box has a ladder to climb
-- up (dy is -1) or down (dy is 1)
function collide_ladder(body,dy)
 return fget(mget((body.x+body.w/2)/8,(body.y+body.h+dy)/8),2)
end

-- how many whole pixels to go, and
-- which way. the rest is carried on.
local function collide_steps(body,carry,speed)
 local total=(body[carry] or 0.5)+speed
 body[carry]=total%1
 if total<0 then return total%1-total,-1 end
 return total,1
end

-- moves a box by its dx and dy, along
-- slopes, and zeroes a speed that the
-- map stops. sets body.grounded. with
-- body.drop it falls through one-way
-- platforms, as it must on a ladder.
function collide_move(body)
 local function step(dx,dy)
  if collide_blocked(body,dx,dy) then return end
  body.x,body.y=body.x+dx,body.y+dy
  return true
 end
 local count,way=collide_steps(body,"carry_x",body.dx)
 for _=1,count do
  if not (step(way,0) or step(way,-1)) then
   body.dx=0
  elseif body.grounded and body.dy>=0 then
   -- keep to a slope going down
   step(0,1)
  end
 end
 count,way=collide_steps(body,"carry_y",body.dy)
 for _=1,count do
  if not step(0,way) then body.dy=0 end
 end
 body.grounded=collide_blocked(body,0,1)
end
