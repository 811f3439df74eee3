-- animate: sequences of sprites that loop, play once or lead into another.
--
--  walk={1,2,3,2,delay=5}
--  land={4,5,delay={3,8},after=walk}
--  animate_play(hero,land)
-- each frame:
--  animate_update(hero)
--  spr(hero.sprite,hero.x,hero.y)
--
-- a sequence lists sprites, and loops
-- unless it has once or after:
--  delay  frames per sprite (6), or
--         a list, one for each
--  once   stay on the last sprite
--  after  the sequence to go on to

-- starts a sequence on any table, and
-- sets its sprite. one that is already
-- playing goes on, unless restart.
function animate_play(actor,sequence,restart)
 if actor.sequence==sequence and not restart then return end
 actor.sequence,actor.sprite=sequence,sequence[1]
 actor.pose,actor.pose_time=1,0
end

-- advances by one frame, or by speed
-- frames, and sets actor.sprite. true
-- in the frame in which a sequence
-- ends or comes round.
function animate_update(actor,speed)
 local ended=false
 if actor.sequence then actor.pose_time=actor.pose_time+(speed or 1) end
 while actor.sequence and actor.pose do
  local sequence=actor.sequence
  local delay=sequence.delay or 6
  if type(delay)=="table" then delay=delay[actor.pose] end
  assert(delay and delay>0,"animate: each sprite needs a delay above 0")
  local spare=actor.pose_time-delay
  if spare<0 then break end
  if actor.pose<#sequence then
   actor.pose=actor.pose+1
   actor.sprite=sequence[actor.pose]
  elseif sequence.once then
   ended,actor.pose=true,nil
  else
   ended=true
   animate_play(actor,sequence.after or sequence,true)
  end
  actor.pose_time=spare
 end
 return ended
end

-- the sprite that a loop shows at a
-- frame count, for things that keep
-- no state. its delay is one number.
function animate_at(sequence,frame)
 local pose=frame/(sequence.delay or 6)%#sequence
 return sequence[pose-pose%1+1]
end
