-- The rules. A level is one screen of the map,
-- and a cell is 2 by 2 tiles of it.
local Board={}
Board.__index=Board

local COLUMNS,ROWS=15,8
local SYNC_MAP=4

-- cells, by their top left tile
local ICE,THIN_ICE,HOLE=2,8,10
local PENGUIN,CHICK,FISH=32,38,42

-- sprite flags
local FIRM,SOLID,GRIPS=0,1,2

function Board.new(level)
 sync(SYNC_MAP) -- mends the holes of the last try
 local self=setmetatable({left=level*30,fish={},history={}},Board)
 for y=0,ROWS-1 do
  for x=0,COLUMNS-1 do
   local cell=self:get(x,y)
   if cell==PENGUIN then self.x,self.y=x,y end
   if cell==CHICK then self.chick={x=x,y=y} end
   if cell==FISH then table.insert(self.fish,{x=x,y=y}) end
   if cell==PENGUIN or cell==CHICK or cell==FISH then self:set(x,y,ICE) end
  end
 end
 return self
end

function Board:get(x,y)
 return mget(self.left+x*2,1+y*2)
end

function Board:set(x,y,cell)
 for dy=0,1 do
  for dx=0,1 do mset(self.left+x*2+dx,1+y*2+dy,cell+dx+dy*16) end
 end
end

function Board:caught()
 local count=0
 for _,fish in ipairs(self.fish) do
  if fish.caught then count=count+1 end
 end
 return count
end

-- What stands in the way, if anything: "rock" or "chick".
function Board:obstacle(dx,dy)
 local x,y=self.x+dx,self.y+dy
 if x==self.chick.x and y==self.chick.y then return "chick" end
 if fget(self:get(x,y),SOLID) then return "rock" end
end

function Board:begin_slide()
 table.insert(self.history,{x=self.x,y=self.y,fish={},holes={}})
end

-- Moves the penguin one cell. Gives what is there
-- ("water", "snow", "fish" or "ice"), and whether the ice broke behind it.
function Board:step(dx,dy)
 local slide=self.history[#self.history]
 local broke=self:get(self.x,self.y)==THIN_ICE
 if broke then
  self:set(self.x,self.y,HOLE)
  table.insert(slide.holes,{x=self.x,y=self.y})
 end
 self.x,self.y=self.x+dx,self.y+dy
 local cell=self:get(self.x,self.y)
 if not fget(cell,FIRM) then return "water",broke end
 if fget(cell,GRIPS) then return "snow",broke end
 for _,fish in ipairs(self.fish) do
  if fish.x==self.x and fish.y==self.y and not fish.caught then
   fish.caught=true
   table.insert(slide.fish,fish)
   return "fish",broke
  end
 end
 return "ice",broke
end

-- Takes back the last slide. False if there was none.
function Board:undo()
 local slide=table.remove(self.history)
 if not slide then return false end
 self.x,self.y=slide.x,slide.y
 for _,fish in ipairs(slide.fish) do fish.caught=false end
 for _,hole in ipairs(slide.holes) do self:set(hole.x,hole.y,THIN_ICE) end
 return true
end

return Board
