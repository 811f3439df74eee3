-- run with: cartwright test
-- this file costs no tokens

local function begin_night()
	press_button(❎)
	-- ghosts would get in the way
	ghosts={}
end

function test_title_waits()
	advance_frames(30)
	assert_equal(mode,"title")
	assert_screen("title")
	press_button("x")
	assert_equal(mode,"play")
end

function test_walking_burns_oil()
	begin_night()
	local x,oil=hero.x,hero.oil
	hold_button("right")
	advance_frames(5)
	assert_near(hero.x,x+7)
	assert_near(hero.oil,oil-0.55)
end

function test_flare_needs_oil()
	begin_night()
	hero.oil=5
	press_button("x")
	assert_equal(hero.flare,0)
	hero.oil=50
	press_button("x")
	assert_true(hero.flare>0)
end

function test_no_oil_loses()
	begin_night()
	hero.oil=0.1
	advance_frames()
	assert_equal(mode,"lost")
end
