-- Timers with callbacks, made and dropped all the time.
function after(frames,action)
 return function()
  frames=frames-1
  if frames>0 then return true end
  action()
 end
end

function work()
 local timers,score={},0
 for frame=1,200 do
  for i=1,5 do
   add(timers,after(i*3,function() score=score+i end))
  end
  local left={}
  for i=1,#timers do
   if timers[i]() then left[#left+1]=timers[i] end
  end
  timers=left
 end
 return score
end
