-- dialog: typewriter text in a box, wrapped into pages, with a speaker's name.
--
--  dialog_say("the bridge is out!","owl")
--  dialog_say("then i'll jump.","you",open_gate)
-- each frame:
--  if not dialog_update(btnp(4)) then play() end
--  camera()
--  dialog_draw()

-- the box: its place, lines to a page,
-- colors, letters a frame, and perhaps
-- a sound to play while it types
dialog_style={x=4,y=94,width=120,lines=3,ink=7,paper=1,accent=10,speed=0.5,sound=nil}

local dialog_pages,dialog_typed={},0

local function dialog_width(text)
 return print(text,0,-999) or 0
end

-- breaks at "\n", at spaces, and in a
-- word that is longer than a line
local function dialog_wrap(text)
 local lines,row,space={},"",nil
 for i=1,#text do
  local letter=sub(text,i,i)
  if letter==" " or letter=="\n" then space=#row end
  row..=letter
  if letter=="\n" or dialog_width(row)>dialog_style.width-8 then
   add(lines,sub(row,1,space or #row-1))
   row,space=sub(row,space and space+2 or #row),nil
  end
 end
 if row~="" or #lines==0 then add(lines,row) end
 return lines
end

-- queues text, on as many pages as it
-- needs. speaker and done are optional.
-- done() is called once it is read.
function dialog_say(text,speaker,done)
 local page
 for i,row in ipairs(dialog_wrap(text)) do
  if (i-1)%dialog_style.lines==0 then
   page=add(dialog_pages,{speaker=speaker,length=0})
  end
  add(page,row)
  page.length+=#row
 end
 page.done=done
end

-- types on. if advance is true, shows
-- the whole page, or else turns it.
-- true if the box was open, so that
-- the game can wait.
function dialog_update(advance)
 local page=dialog_pages[1]
 if not page then return false end
 if dialog_typed<page.length then
  local before=dialog_typed
  dialog_typed=advance and page.length or before+dialog_style.speed
  if dialog_style.sound and dialog_typed\2>before\2 then sfx(dialog_style.sound) end
 elseif advance then
  deli(dialog_pages,1)
  dialog_typed=0
  if page.done then page.done() end
 end
 return true
end

-- drops all text, and calls no done()
function dialog_clear()
 dialog_pages,dialog_typed={},0
end

-- draws the box, if it is open
function dialog_draw()
 local page,style=dialog_pages[1],dialog_style
 if not page then return end
 local x,y,left=style.x,style.y,flr(dialog_typed)
 local right,bottom=x+style.width-1,y+style.lines*7+7
 rectfill(x,y,right,bottom,style.paper)
 rect(x,y,right,bottom,style.ink)
 if page.speaker then
  rectfill(x+3,y-4,x+5+dialog_width(page.speaker),y+2,style.paper)
  print(page.speaker,x+5,y-3,style.accent)
 end
 for i,row in ipairs(page) do
  print(sub(row,1,max(left)),x+4,y-2+i*7,style.ink)
  left-=#row
 end
 if left>=0 and t()%0.8<0.5 then
  rectfill(right-7,bottom-1,right-5,bottom+1,style.accent)
 end
end
