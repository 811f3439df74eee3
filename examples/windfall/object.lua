-- object: a tree of game objects with tags, draw order and off-screen rules.
--
--  coin={tags={loot=true},z=1,offscreen="sleep"}
--  function coin:update() self.y=self.y+1 end
--  function coin:draw() spr(3,self.x,self.y) end
--  object_spawn(coin,{x=40,y=0})
--
-- call object_update(0,0,128,128) and object_draw() once a frame.
-- a kind, or one object of it, may have:
--  init, update, draw, destroyed   methods
--  tags       a set, for object_find
--  z          higher is drawn later than its siblings; the default is 0
--  active     false stops updating and drawing, for its children too
--  life       how many more updates it gets
--  offscreen  "destroy" or "sleep", for when x,y is out of view
--  get, set   tables of functions for computed fields (in the kind only)

local object_root={children={}}

-- slower than a plain __index, so only kinds with get or set use it
local object_accessors={
 __index=function(self,key)
  local kind=self.kind
  local getter=kind.get and kind.get[key]
  if getter then return getter(self) end
  return kind[key]
 end,
 __newindex=function(self,key,value)
  local setter=self.set and self.set[key]
  if setter then setter(self,value) else rawset(self,key,value) end
 end,
}

-- drops destroyed children, and sorts the rest by z without swapping equals
local function object_tidy(parent)
 local sorted={}
 for _,child in ipairs(parent.children) do
  if not child.dead then
   local at,z=#sorted,child.z or 0
   while at>0 and (sorted[at].z or 0)>z do
    sorted[at+1]=sorted[at]
    at=at-1
   end
   sorted[at+1]=child
  end
 end
 parent.children=sorted
 return sorted
end

-- makes the table fields into an object of a kind, and calls its init.
-- fields and parent are optional. returns the object.
function object_spawn(kind,fields,parent)
 local self=fields or {}
 parent=parent or object_root
 self.kind,self.parent,self.children=kind,parent,{}
 parent.children[#parent.children+1]=self
 setmetatable(self,(kind.get or kind.set) and object_accessors or {__index=kind})
 if self.init then self:init() end
 return self
end

-- removes an object and its children. each gets dead=true and destroyed().
function object_destroy(self)
 if self.dead then return end
 self.dead=true
 for _,child in ipairs(self.children) do object_destroy(child) end
 if self.destroyed then self:destroyed() end
end

-- forgets every object, without calling destroyed().
function object_clear()
 for _,self in ipairs(object_find()) do self.dead=true end
end

-- a list of the objects with a tag, or of all if there is no tag.
-- with a parent, only those below it. inactive ones count.
function object_find(tag,parent)
 local found={}
 local function search(node)
  for _,self in ipairs(node.children) do
   if not self.dead then
    if not tag or self.tags and self.tags[tag] then found[#found+1]=self end
    search(self)
   end
  end
 end
 search(parent or object_root)
 return found
end

-- updates the objects, parents first. the edges of the view are
-- needed only for offscreen; leave a margin for the size of a sprite.
function object_update(left,top,right,bottom)
 local function visit(parent)
  local children=object_tidy(parent)
  -- siblings that are spawned during the loop wait for the next frame
  for i=1,#children do
   local self=children[i]
   if not self.dead and self.active~=false then
    local rule=self.offscreen
    local out=rule and (self.x<left or self.x>right or self.y<top or self.y>bottom)
    if out and rule=="destroy" or self.life and self.life<1 then
     object_destroy(self)
    elseif not out then
     if self.life then self.life=self.life-1 end
     if self.update then self:update() end
     if self.children[1] then visit(self) end
    end
   end
  end
 end
 visit(object_root)
end

-- draws the objects in order of z, each before its children.
-- with a parent, only those below it.
function object_draw(parent)
 for _,self in ipairs(object_tidy(parent or object_root)) do
  if self.active~=false then
   if self.draw then self:draw() end
   if self.children[1] then object_draw(self) end
  end
 end
end
