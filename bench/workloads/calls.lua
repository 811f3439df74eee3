-- Small helpers that call each other, and some recursion.
function clamp(value,low,high)
 if value<low then return low end
 if value>high then return high end
 return value
end

function approach(value,goal,step)
 return value+clamp(goal-value,-step,step)
end

function branches(depth)
 if depth<2 then return 1 end
 return branches(depth-1)+branches(depth-2)
end

function work()
 local x=0
 for i=1,4000 do x=approach(x,i%200,3) end
 return x+branches(16)
end
