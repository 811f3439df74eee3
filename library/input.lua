-- input: buttons that were pressed, released or held, with buffering and repeat.
--
-- each frame:
--  input_update()
--  hero.dx=input_axis(0,1) -- tic-80: 2,3
--  if hero.grounded and input_buffered(4,6) then hero.dy=-3 end
--  if input_released(4) then hero.dy=hero.dy/2 end
--
-- buttons have btn()'s numbers, plus 8
-- for each player after the first.
-- pico-8 has two players here, and
-- tic-80 four.

-- by button: frames held, now and a
-- frame ago, and frames since a press
-- that has not been used
local input_now,input_before,input_age={},{},{}

-- reads the buttons. call it once, at
-- the start of each frame.
function input_update()
 input_before,input_now=input_now,{}
 for button,age in pairs(input_age) do
  input_age[button]=age<255 and age+1 or nil
 end
 local bits,button=btn(),0
 while bits~=0 and button<32 do
  if bits%2==1 then
   local frames=input_before[button] or 0
   if frames==0 then input_age[button]=0 end
   -- stop short of pico-8's overflow
   input_now[button]=frames<32767 and frames+1 or frames
  end
  bits,button=(bits-bits%2)/2,button+1
 end
end

-- for how many frames a button has
-- been down, or nil if it is up
function input_held(button)
 return input_now[button]
end

-- whether it went down in this frame.
-- unlike btnp(), it never repeats.
function input_pressed(button)
 return input_now[button]==1
end

-- in the frame in which it came up,
-- how long it was held. otherwise nil.
function input_released(button)
 if not input_now[button] then return input_before[button] end
 return nil
end

-- true when pressed, then after delay
-- frames, then every interval frames
function input_repeated(button,delay,interval)
 local since=(input_now[button] or 0)-1
 return since==0 or since>=delay and (since-delay)%interval==0
end

-- whether it was pressed now or up to
-- so many frames ago (255 at most).
-- a true answer uses the press up.
function input_buffered(button,frames)
 local age=input_age[button]
 if not age or age>frames then return false end
 input_age[button]=nil
 return true
end

-- -1, 0 or 1 for two opposite buttons.
-- of both, the later press wins.
function input_axis(minus,plus)
 local back,forth=input_now[minus],input_now[plus]
 if back and (not forth or back<forth) then return -1 end
 return forth and forth~=back and 1 or 0
end
