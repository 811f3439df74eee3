-- save: numbers and booleans that are kept between runs, by name.
--
--  cartdata("my_name_my_game")  -- once, before the rest
--  best=save_get("best",0)
--  save_set("music",false)
--  if save_best("best",score) then celebrate() end
--
-- there is room for 32 names. each takes two of cartdata's numbers, a hash
-- of the name and the value, so a later version can add names in any order.

-- the slot that a name has or would get, whether it has it, and the hash
local function save_find(name)
 local hash=1
 for i=1,#name do hash=hash*251+(ord(name,i)>>16) end
 for slot=0,62,2 do
  if dget(slot)==hash or dget(slot)==0 then return slot,dget(slot)==hash,hash end
 end
end

-- the value saved under a name, or else default.
-- if default is a boolean, so is the result.
function save_get(name,default)
 local slot,found=save_find(name)
 if not found then return default end
 if type(default)=="boolean" then return dget(slot+1)~=0 end
 return dget(slot+1)
end

-- saves a number or a boolean under a name.
function save_set(name,value)
 local slot,_,hash=save_find(name)
 assert(slot,"no room to save "..name)
 if type(value)=="boolean" then value=value and 1 or 0 end
 assert(type(value)=="number",name.." is no number or boolean")
 dset(slot,hash)
 dset(slot+1,value)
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
 for slot=0,63 do dset(slot,0) end
end
