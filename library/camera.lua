-- camera: a view that follows, stays in bounds and shakes, with parallax layers.
--
--  camera_start(128,128,hero.x,hero.y)
--  camera_bounds(0,0,1024,256)
-- each frame:
--  camera_follow(hero.x,hero.y,0.2,12)
--  camera_update()
--  camera_layer(0.5,64,draw_hills)
-- then on pico-8:
--  camera(camera_x,camera_y)
-- or on tic-80:
--  spr(1,hero.x-camera_x,hero.y-camera_y)

-- the view's left edge, a whole pixel
camera_x=0
-- the view's top edge, a whole pixel
camera_y=0

-- each axis has the view's size and
-- centre, and perhaps low and high
local camera_across,camera_down={size=128,centre=64},{size=128,centre=64}
local camera_force,camera_beat=0,0

local function camera_chase(axis,target,ease,slack)
 local gap=target-axis.centre
 if gap>slack then axis.centre=axis.centre+(gap-slack)*ease end
 if gap<-slack then axis.centre=axis.centre+(gap+slack)*ease end
end

-- keeps an axis in bounds, and gives
-- its edge, rounded
local function camera_edge(axis,jolt)
 local edge=axis.centre-axis.size/2
 if axis.low then
  if edge>axis.high-axis.size then edge=axis.high-axis.size end
  if edge<axis.low then edge=axis.low end
  axis.centre=edge+axis.size/2
 end
 edge=edge+jolt+0.5
 return edge-edge%1
end

-- sets the size of the screen, and
-- centres it on x,y, without bounds
function camera_start(width,height,x,y)
 camera_across,camera_down={size=width,centre=x},{size=height,centre=y}
 camera_force=0
end

-- keeps the view, but for its shake,
-- within a rectangle of the world
function camera_bounds(left,top,right,bottom)
 camera_across.low,camera_across.high=left,right
 camera_down.low,camera_down.high=top,bottom
end

-- goes a share of the way to x,y: all
-- of it unless ease is given. the spot
-- may stray slack_x and slack_y pixels
-- from the centre before it moves.
function camera_follow(x,y,ease,slack_x,slack_y)
 camera_chase(camera_across,x,ease or 1,slack_x or 0)
 camera_chase(camera_down,y,ease or 1,slack_y or 0)
end

-- shakes the view by up to so many
-- pixels. it dies away by itself.
function camera_shake(pixels)
 if pixels>camera_force then camera_force=pixels end
end

-- sets camera_x and camera_y. call it
-- once a frame, after following.
function camera_update()
 camera_beat=(camera_beat+1)%6
 camera_x=camera_edge(camera_across,camera_force*(camera_beat%2*2-1))
 camera_y=camera_edge(camera_down,camera_force*(camera_beat%3-1))
 camera_force=camera_force>0.5 and camera_force*0.85 or 0
end

-- fills the screen's width with a
-- backdrop that repeats every width
-- pixels: calls draw(x,y) with screen
-- positions. at depth 0 it stays put,
-- and at 1 it moves with the world.
function camera_layer(depth,width,draw)
 local left,y=camera_x*depth%width,camera_y*depth
 for x=left%1-left,camera_across.size-1,width do
  draw(x,y%1-y)
 end
end

-- whether a point of the world is on
-- screen, or within margin pixels
function camera_sees(x,y,margin)
 margin=margin or 0
 x,y=x-camera_x,y-camera_y
 return x>=-margin and x<camera_across.size+margin
  and y>=-margin and y<camera_down.size+margin
end
