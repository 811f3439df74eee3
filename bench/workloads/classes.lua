-- Three kinds of actor that inherit through metatables, and vectors with operators.
function class(parent)
 local kind=setmetatable({},parent)
 kind.__index=kind
 return kind
end

vector=class()
function vec(x,y) return setmetatable({x=x,y=y},vector) end
function vector.__add(a,b) return vec(a.x+b.x,a.y+b.y) end

actor=class()
actor.speed=1
function actor:move() self.at=self.at+self:heading() end
function actor:heading() return vec(self.speed,0) end
function actor:touches(other) return self.at.x<other.at.x+8 and other.at.x<self.at.x+8 end

bat=class(actor)
function bat:heading() return vec(-1,self.at.x%3-1) end

rat=class(actor)
rat.speed=2

function work()
 local kinds,actors,hits={actor,bat,rat},{},0
 for i=1,30 do actors[i]=setmetatable({at=vec(i*4,i)},kinds[i%3+1]) end
 for frame=1,60 do
  for _,each in ipairs(actors) do
   each:move()
   if each:touches(actors[1]) then hits=hits+1 end
  end
 end
 return hits
end
