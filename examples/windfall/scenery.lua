-- the world's layers, and lettering

-- autumn shades from the hidden palette
shades=split"130,141,3,4,132,143,7,8,9,10,138,12,13,137,15"
-- the sky's bands, from the top down
sky=split"1,2,13,6,15"
all_dark=split"1,1,1,1,1,1,1,1,1,1,1,1,1,1,1"

leaves={colors={9,14,9,10,14,9,14},speed=0.15,dx=-0.4,dy=0.45,life=300}

function draw_world()
 camera()
 draw_sky()
 camera_layer(0.06,150,function(x,y)
  spr(75,x+4,y+50,4,2)
  spr(75,x+88,y+14,4,2,true)
 end)
 draw_ridge(0.15,128,4,74,13)
 draw_ridge(0.35,192,3,120,2)

 camera(camera_x,camera_y)
 -- the back wall of the cave
 rectfill(456,154,479,239,1)
 rectfill(456,163,727,239,1)
 local column,row=camera_x\8,max(camera_y\8)
 map(column,row,column*8,row*8,17,17)
 object_draw()
 particles_draw(circfill)
 camera()
 pal(shades,1)
 pal(0,128,1)
end

function draw_sky()
 cls(sky[1])
 local top=-62-camera_y\4
 for i=0,24 do
  pset(i*i*37%128,top-26+i*29%70,(clock\20+i)%7==0 and 13 or 7)
 end
 for band=2,#sky do
  local y=top+band*26
  -- dither each band into the last
  fillp(▒)
  rectfill(0,y-4,127,y,sky[band])
  fillp()
  rectfill(0,y,127,127)
 end
 circfill(98,top+140,13,7)
end

-- a strip of the sheet, with plain
-- color from there on down
function draw_ridge(depth,sprite,rows,top,color)
 camera_layer(depth,128,function(x,y)
  spr(sprite,x,top+y,16,rows)
  rectfill(x,top+y+rows*8,x+127,300,color)
 end)
end

-- with a dark edge, to stand out
function draw_sprite(sprite,x,y,flip,size)
 size=size or 8
 local function stamp(dx,dy)
  sspr(sprite%16*8,sprite\16*8,8,8,x+dx,y+dy,size,size,flip)
 end
 pal(all_dark)
 for side=-1,1,2 do
  stamp(side,0)
  stamp(0,side)
 end
 pal(0)
 stamp(0,0)
end

function outline(text,x,y,color)
 for i=0,11 do
  print(text,x+i%3-1,y+i\3-1,1)
 end
 print(text,x,y,color)
end

function banner(text,y,color)
 outline(text,64-print(text,0,-20)\2,y,color)
end

-- covers a share of the screen in dots
function draw_wipe(share)
 if (share==0) return
 for i=0,80 do
  circfill(i%9*16,i\9*16,share*12,1)
 end
end
