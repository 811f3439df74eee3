-- Floods a maze from one corner, then sorts some depths for drawing.
function work()
 local size,walls,steps,queue=40,{},{1},{1}
 for cell=1,size*size do walls[cell]=cell*7%11==0 and cell%3>0 end
 local turns,head={1,-1,size,-size},1
 while head<=#queue do
  local cell=queue[head]
  head=head+1
  for i=1,4 do
   local other=cell+turns[i]
   if other>0 and other<=#walls and not walls[other] and not steps[other] then
    steps[other]=steps[cell]+1
    add(queue,other)
   end
  end
 end

 local depths={}
 for i=1,160 do depths[i]=i*37%101 end
 for i=2,#depths do
  local depth,j=depths[i],i-1
  while j>0 and depths[j]>depth do
   depths[j+1]=depths[j]
   j=j-1
  end
  depths[j+1]=depth
 end
 return #queue+depths[80]
end
