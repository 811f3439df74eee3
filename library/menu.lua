-- menu: a list of actions and settings, worked with the gamepad.
--
--  main=menu_new({
--   {label="play",action=start_game},
--   {label="speed",choices={"slow","fast"},action=set_speed},
--   {label="continue",disabled=true},
--  })
--
-- call menu_update(main) and menu_draw(main,40,60,6,10,5) once a frame.
-- button 4 picks, button 5 cancels, and left and right change a choice.

-- only tic-80 has pmem, and it numbers the arrows in another order
local menu_up=pmem and 0 or 2 -- cartwright: ignore
local menu_left=2-menu_up

-- -1, 0 or 1, from two opposite buttons
local function menu_axis(button)
 return btnp(button) and -1 or btnp(button+1) and 1 or 0
end

local function menu_move(menu,step)
 for _=1,#menu.items do
  menu.at=(menu.at+step-1)%#menu.items+1
  if not menu.items[menu.at].disabled then return end
 end
end

-- makes a menu. an item has a label, and may have an action, disabled=true,
-- or a list of choices and the number of the current one as "choice".
-- cancel() is optional. so is rows: a longer menu scrolls.
function menu_new(items,cancel,rows)
 local menu={items=items,cancel=cancel,rows=rows or #items,at=0,top=1}
 menu_move(menu,1)
 return menu
end

-- reads the buttons, and calls action(choice,item) for an item that is picked
-- or changed. returns "move", "pick", "change", "cancel" or nil, for a sound.
function menu_update(menu)
 local item=menu.items[menu.at]
 local down,right=menu_axis(menu_up),menu_axis(menu_left)
 if btnp(5) and menu.cancel then
  menu.cancel()
  return "cancel"
 elseif down~=0 then
  menu_move(menu,down)
  return "move"
 elseif item and not item.disabled and (btnp(4) or item.choices and right~=0) then
  if item.choices then
   local step=right<0 and -1 or 1
   item.choice=((item.choice or 1)+step-1)%#item.choices+1
  end
  if item.action then item.action(item.choice,item) end
  return item.choices and "change" or "pick"
 end
end

-- draws a menu, 8 pixels a row, with its cursor at x and its first row at y.
-- the colours are for ordinary items, the current one and disabled ones.
function menu_draw(menu,x,y,color,current,dim)
 if menu.at<menu.top then menu.top=menu.at end
 if menu.at>=menu.top+menu.rows then menu.top=menu.at-menu.rows+1 end
 for i=menu.top,menu.top+menu.rows-1 do
  local item=menu.items[i]
  if item then
   local text=item.label
   if item.choices then text=text.." < "..item.choices[item.choice or 1].." >" end
   if i==menu.at then print(">",x,y,current) end
   print(text,x+8,y,item.disabled and (dim or color) or i==menu.at and current or color)
   y=y+8
  end
 end
end
