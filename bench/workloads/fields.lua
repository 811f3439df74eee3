-- Particles that fall and bounce.
function work()
 local sparks={}
 for i=1,200 do sparks[i]={x=i%128,y=i%64,dx=i%5-2,dy=0,bounces=0} end
 for frame=1,40 do
  for i=1,#sparks do
   local spark=sparks[i]
   spark.dy=spark.dy+0.25
   spark.x=spark.x+spark.dx
   spark.y=spark.y+spark.dy
   if spark.x<0 or spark.x>127 then spark.dx=-spark.dx end
   if spark.y>120 then
    spark.y=120
    spark.dy=-spark.dy*0.5
    spark.bounces=spark.bounces+1
   end
  end
 end
 local bounces=0
 for _,spark in ipairs(sparks) do bounces=bounces+spark.bounces end
 return bounces
end
