-- save: numbers and booleans that are kept between runs, by name.
--
--  best=save_get("best",0)
--  save_set("music",false)
--  if save_best("best",score) then celebrate() end
--
-- give the cart a saveid tag, or each change to it loses what was saved.
-- there is room for 85 names. each takes three of pmem's numbers, a hash of
-- the name and two for the value, so a later version can add names in any order.

-- the slot that a name has or would get, whether it has it, and the hash
local function save_find(name)
 local hash=1
 for i=1,#name do hash=(hash*251+name:byte(i))&0xffffffff end
 for slot=0,252,3 do
  if pmem(slot)==hash or pmem(slot)==0 then return slot,pmem(slot)==hash,hash end
 end
end

-- the value saved under a name, or else default.
-- if default is a boolean, so is the result.
function save_get(name,default)
 local slot,found=save_find(name)
 if not found then return default end
 local value=string.unpack("<d",string.pack("<I4I4",pmem(slot+1),pmem(slot+2)))
 if type(default)=="boolean" then return value~=0 end
 return math.tointeger(value) or value
end

-- saves a number or a boolean under a name.
function save_set(name,value)
 local slot,_,hash=save_find(name)
 assert(slot,"no room to save "..name)
 if type(value)=="boolean" then value=value and 1 or 0 end
 assert(type(value)=="number",name.." is no number or boolean")
 local low,high=string.unpack("<I4I4",string.pack("<d",value))
 pmem(slot,hash)
 pmem(slot+1,low)
 pmem(slot+2,high)
end

-- saves a number if it is the first or the highest so far, and then returns
-- true. with lowest=true a lower one wins, as for a time.
function save_best(name,value,lowest)
 local best=save_get(name)
 local better=not best or value~=best and (value<best)==(lowest==true)
 if better then save_set(name,value) end
 return better
end

-- forgets all that was saved.
function save_clear()
 for slot=0,255 do pmem(slot,0) end
end
