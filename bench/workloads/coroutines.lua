-- Scripted patrols that wait for frames.
function wait(frames)
 for _=1,frames do yield() end
end

function patrol(guard)
 while true do
  for step=1,8 do
   guard.x=guard.x+guard.dx
   yield()
  end
  wait(3)
  guard.dx=-guard.dx
 end
end

function work()
 local guards,total={},0
 for i=1,40 do guards[i]={x=i,dx=1,script=cocreate(patrol)} end
 for frame=1,100 do
  for i=1,#guards do coresume(guards[i].script,guards[i]) end
 end
 for i=1,#guards do total=total+guards[i].x end
 return total
end
