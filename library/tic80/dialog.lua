-- dialog: typewriter text in a box, wrapped into pages, with a speaker's name.
--
--  dialog_say("the bridge is out!","owl")
--  dialog_say("then i'll jump.","you",open_gate)
-- each frame:
--  if not dialog_update(btnp(4)) then play() end
--  dialog_draw()

-- the box: its place, lines to a page,
-- colors, letters a frame, and perhaps
-- a sound to play on channel 3 while
-- it types
dialog_style={x=20,y=98,width=200,lines=3,ink=12,paper=8,accent=4,speed=0.5,sound=nil}

local dialog_pages,dialog_typed={},0

local function dialog_width(text)
 return print(text,0,-999)
end

-- breaks at "\n", at spaces, and in a
-- word that is longer than a line
local function dialog_wrap(text)
 local lines,row,space={},"",nil
 for i=1,#text do
  local letter=text:sub(i,i)
  if letter==" " or letter=="\n" then space=#row end
  row=row..letter
  if letter=="\n" or dialog_width(row)>dialog_style.width-8 then
   table.insert(lines,row:sub(1,space or #row-1))
   row,space=row:sub(space and space+2 or #row),nil
  end
 end
 if row~="" or #lines==0 then table.insert(lines,row) end
 return lines
end

-- queues text, on as many pages as it
-- needs. speaker and done are optional.
-- done() is called once it is read.
function dialog_say(text,speaker,done)
 local page
 for i,row in ipairs(dialog_wrap(text)) do
  if (i-1)%dialog_style.lines==0 then
   page={speaker=speaker,length=0}
   table.insert(dialog_pages,page)
  end
  table.insert(page,row)
  page.length=page.length+#row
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
  if dialog_style.sound and dialog_typed//2>before//2 then sfx(dialog_style.sound,-1,4,3) end
 elseif advance then
  table.remove(dialog_pages,1)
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
 local x,y,left=style.x,style.y,math.floor(dialog_typed)
 local height=style.lines*8+8
 rect(x,y,style.width,height,style.paper)
 rectb(x,y,style.width,height,style.ink)
 if page.speaker then
  rect(x+3,y-4,dialog_width(page.speaker)+3,8,style.paper)
  print(page.speaker,x+5,y-3,style.accent)
 end
 for i,row in ipairs(page) do
  print(row:sub(1,math.max(left,0)),x+4,y-3+i*8,style.ink)
  left=left-#row
 end
 if left>=0 and time()%800<500 then
  rect(x+style.width-8,y+height-2,3,3,style.accent)
 end
end
