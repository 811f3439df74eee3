-- A plasma and a fire, worked out for each pixel of a small screen.
wave,heat={},{}
for i=0,63 do wave[i]=i<32 and i or 63-i end

function work()
 local total=0
 for i=1,64*66 do heat[i]=i>64*64 and i*5%16 or 0 end
 for y=63,0,-1 do
  for x=1,64 do
   local at=y*64+x
   local glow=(wave[(x+y)&63]+wave[(x*3)&63]+wave[(y*2)&63])/8
   heat[at]=flr((heat[at+63]+heat[at+64]*2+heat[at+65]+glow)/4)%16
  end
  total=total+heat[y*64+32]
 end
 return total
end
