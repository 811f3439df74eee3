-- path: follow waypoints, find a way across the map, and cast rays on it.
--
--  guard={x=8,y=8}
--  beat={{x=8,y=8},{x=64,y=8},loop=true}
-- each frame:
--  if not path_ray(guard,hero) then
--   chase=path_find(guard,hero)
--  end
--  path_follow(guard,chase or beat,0.5)
--
-- a place is any table with x and y,
-- in pixels. fence the level in: off
-- the map, every tile is sprite 0.

local path_sides={{x=8,y=0},{x=-8,y=0},{x=0,y=8},{x=0,y=-8}}

-- whether the tile at a pixel is a
-- wall, which is sprite flag 0.
-- redefine it for other rules.
function path_blocked(x,y)
 return fget(mget(x/8,y/8),0)
end

-- the distance between two places,
-- then the x and y of a one-pixel
-- step from the first to the second
function path_distance(from,to)
 local x,y=to.x-from.x,to.y-from.y
 -- divide first: squares overflow
 local size=(x<0 and -x or x)+(y<0 and -y or y)
 if size==0 then return 0,0,0 end
 local length=((x/size)^2+(y/size)^2)^0.5*size
 return length,x/length,y/length
end

-- moves a walker speed pixels along
-- a list of places, and is true once
-- past the last. with route.loop it
-- goes round. a new list starts anew.
function path_follow(walker,route,speed)
 if walker.route~=route then walker.route,walker.waypoint=route,1 end
 local place=route[walker.waypoint]
 if not place then return true end
 local distance,x,y=path_distance(walker,place)
 if distance>speed then
  walker.x,walker.y=walker.x+x*speed,walker.y+y*speed
 else
  walker.x,walker.y=place.x,place.y
  walker.waypoint=(route.loop and walker.waypoint%#route or walker.waypoint)+1
 end
end

local function path_centre(place)
 return {x=place.x-place.x%8+4,y=place.y-place.y%8+4}
end

-- a shortest route between two places
-- (a*): the tile centres after the
-- first. nil if there is none, or if
-- it takes over limit tries (1000).
function path_find(from,to,limit)
 -- search from the far end, so that
 -- the links lead forwards. a step
 -- either keeps the estimate or adds
 -- two tiles: two stacks are a queue.
 local home,now,later,seen=path_centre(from),{path_centre(to)},{},{}
 for _=1,limit or 1000 do
  if #now==0 then now,later=later,{} end
  local node=now[#now]
  if not node then return end
  now[#now]=nil
  local x,y=home.x-node.x,home.y-node.y
  if x==0 and y==0 then
   local route={}
   while node.link do
    node=node.link
    route[#route+1]=node
   end
   return route
  end
  local key=node.x/8+node.y*32
  if not seen[key] and not path_blocked(node.x,node.y) then
   seen[key]=true
   for _,side in ipairs(path_sides) do
    local stack=side.x*x+side.y*y>0 and now or later
    stack[#stack+1]={x=node.x+side.x,y=node.y+side.y,link=node}
   end
  end
 end
end

-- the last free x and y before a wall
-- on the line between two places, or
-- nil if each can see the other
function path_ray(from,to)
 local distance,dx,dy=path_distance(from,to)
 local x,y=from.x,from.y
 for _=1,distance do
  -- not between walls that meet at a corner
  if path_blocked(x+dx,y) or path_blocked(x+dx,y+dy) then return x,y end
  x,y=x+dx,y+dy
 end
end
