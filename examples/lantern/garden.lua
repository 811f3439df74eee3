-- the map and its lamps

garden_size=256
lamp_tile=9
solid_flag=0

function plant_garden()
	lamps={}
	lit=0
	for y=0,31 do
		for x=0,31 do
			if mget(x,y)==lamp_tile then
				add(lamps,{x=x*8+4,y=y*8+4})
			end
		end
	end
end

function is_solid(x,y)
	return fget(mget(x\8,y\8),solid_flag)
end

-- numbers end at 32767, so scale
-- down before squaring
function distance(a,b)
	local dx,dy=(a.x-b.x)/16,(a.y-b.y)/16
	return sqrt(dx*dx+dy*dy)*16
end

-- a lamp is lit once it has a glow
function tend_lamps()
	for lamp in all(lamps) do
		if lamp.glow then
			lamp.glow=min(lamp.glow+2,30)
		elseif distance(lamp,hero)<10 then
			lamp.glow=4
			lit+=1
			refill(15)
			burst(lamp.x,lamp.y-8,10,24)
			sfx(snd.lamp)
		end
	end
end

function in_lamplight(thing)
	for lamp in all(lamps) do
		if (lamp.glow and distance(lamp,thing)<lamp.glow-6) return true
	end
end

function draw_garden()
	cls(3)
	map(0,0,0,0,32,32)
	for lamp in all(lamps) do
		spr(7,lamp.x-4,lamp.y-12)
	end
end

function draw_flames()
	for lamp in all(lamps) do
		if (lamp.glow) spr(8,lamp.x-4,lamp.y-12)
	end
end

-- an arrow that points to the
-- nearest dark lamp
function draw_compass()
	local goal
	for lamp in all(lamps) do
		if not lamp.glow and (not goal or distance(lamp,hero)<distance(goal,hero)) then
			goal=lamp
		end
	end
	if (distance(goal,hero)<24) return
	local angle=atan2(goal.x-hero.x,goal.y-hero.y)
	local reach=20+sin(t()*2)
	local x=flr(hero.x+cos(angle)*reach)
	local y=flr(hero.y-2+sin(angle)*reach)
	-- its outline first
	for side in all{-1,1} do
		draw_arrow(x+side,y,angle,0)
		draw_arrow(x,y+side,angle,0)
	end
	draw_arrow(x,y,angle,10)
end

function draw_arrow(x,y,angle,col)
	for wing in all{angle-0.1,angle+0.1} do
		line(x,y,x+0.5-cos(wing)*4,y+0.5-sin(wing)*4,col)
	end
end
