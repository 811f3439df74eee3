-- all that moves

function spawn_creatures()
	hero={x=132,y=134,oil=100,flare=0,safe=0}
	ghosts={}
	sparks={}
	flies={}
	for i=1,14 do
		place_fly(add(flies,{}))
	end
end

-- the hero --------------------

function update_hero()
	local dx=tonum(btn(➡️))-tonum(btn(⬅️))
	local dy=tonum(btn(⬇️))-tonum(btn(⬆️))
	walk(dx,dy)
	hero.walking=dx!=0 or dy!=0
	if (dx!=0) hero.left=dx<0

	hero.oil-=0.11
	hero.flare=max(hero.flare-1)
	hero.safe=max(hero.safe-1)
	if (btnp(❎) and hero.flare==0 and hero.oil>8) flare()
	if (hero.oil<25 and frames%30==0) sfx(snd.low)
	tend_lamps()
end

function fits(x,y)
	return not (is_solid(x-2,y-1) or is_solid(x+2,y-1)
		or is_solid(x-2,y+2) or is_solid(x+2,y+2))
end

-- tells whether there was room
function step(dx,dy)
	if (not fits(hero.x+dx,hero.y+dy)) return false
	hero.x+=dx
	hero.y+=dy
	return true
end

function walk(dx,dy)
	if dx!=0 and dy!=0 then
		-- one axis at a time, to slide
		-- along walls
		step(dx,0)
		step(0,dy)
	elseif not step(dx*1.4,dy*1.4) then
		-- blocked: sidestep if there is
		-- a gap close by
		for side in all{-2,2,-4,4} do
			if fits(hero.x+dx*2+dy*side,hero.y+dy*2+dx*side) then
				step(dy*sgn(side),dx*sgn(side))
				return
			end
		end
	end
end

function refill(oil)
	hero.oil=min(hero.oil+oil,100)
end

function flare()
	hero.oil-=8
	hero.flare=12
	burst(hero.x,hero.y-2,9,16)
	sfx(snd.flare)
	for ghost in all(ghosts) do
		if (distance(ghost,hero)<36) banish(ghost)
	end
end

function draw_hero()
	-- blink while safe from ghosts
	if (hero.safe%4>1) return
	local pose=hero.walking and 2+frames\4%2 or 1
	ovalfill(hero.x-4,hero.y+2,hero.x+3,hero.y+4,14)
	spr(pose,hero.x-4,hero.y-4,1,1,hero.left)
	spr(4,hero.x+(hero.left and -10 or 2),hero.y-4+pose\3,1,1,hero.left)
end

-- ghosts ----------------------

-- each lamp wakes one more ghost,
-- and makes them all faster
function update_ghosts()
	if #ghosts<=lit and frames%45==0 then
		local angle=rnd()
		add(ghosts,{
			x=hero.x+cos(angle)*84,
			y=hero.y+sin(angle)*84,
			sway=rnd()
		})
	end
	foreach(ghosts,update_ghost)
end

function update_ghost(ghost)
	local angle=atan2(hero.x-ghost.x,hero.y-ghost.y)
	angle+=sin(t()/2+ghost.sway)*0.1
	local speed=0.6+lit*0.08
	if (in_lamplight(ghost)) speed=0.25
	ghost.x+=cos(angle)*speed
	ghost.y+=sin(angle)*speed

	if hero.safe==0 and distance(ghost,hero)<6 then
		banish(ghost)
		hero.oil-=22
		hero.safe=40
		shake=8
		sfx(snd.hurt,3)
	end
end

function banish(ghost)
	del(ghosts,ghost)
	burst(ghost.x,ghost.y,12,12)
	sfx(snd.poof)
end

function draw_ghost(ghost)
	local bob=sin(t()+ghost.sway)*1.5
	spr(5+frames\8%2,ghost.x-4,ghost.y-6+bob,1,1,ghost.x>hero.x)
end

-- fireflies -------------------

-- somewhere open, and not too near
function place_fly(fly)
	repeat
		fly.x=20+rnd(garden_size-40)
		fly.y=20+rnd(garden_size-40)
	until not is_solid(fly.x,fly.y) and distance(fly,hero)>32
	fly.angle=rnd()
end

function update_fly(fly)
	local speed=0.25
	fly.angle+=0.01
	if mode=="play" then
		local gap=distance(fly,hero)
		if gap<5 then
			refill(12)
			burst(fly.x,fly.y,10,6)
			sfx(snd.sip)
			place_fly(fly)
		elseif gap<16 then
			-- drawn to the flame
			fly.angle=atan2(hero.x-fly.x,hero.y-fly.y)
			speed=1.6
		end
	end
	fly.x+=cos(fly.angle)*speed
	fly.y+=sin(fly.angle)*speed
end

function draw_fly(fly)
	if (sin(fly.angle*4)<0.3) circ(fly.x,fly.y,1,11)
	pset(fly.x,fly.y,10)
end

-- sparks ----------------------

function burst(x,y,col,amount)
	for i=1,amount do
		local speed=1+rnd(2)
		add(sparks,{
			x=x,y=y,col=col,
			dx=cos(i/amount)*speed,
			dy=sin(i/amount)*speed,
			life=10+rnd(10)
		})
	end
end

function update_spark(spark)
	spark.x+=spark.dx
	spark.y+=spark.dy
	spark.dx*=0.9
	spark.dy*=0.9
	spark.life-=1
	if (spark.life<=0) del(sparks,spark)
end

function draw_spark(spark)
	pset(spark.x,spark.y,spark.life>12 and 7 or spark.col)
end
