-- night and lantern light
--
-- the garden is drawn in daylight
-- and copied aside. the copy then
-- serves as the sprite sheet, to
-- paint it back dark, and brighter
-- in ever smaller circles.

-- what colours 1 to 15 turn into
night=split"0,0,0,0,0,1,1,1,1,1,1,1,1,0,1"
rings={
	{size=1,shade=split"0,1,1,1,1,5,13,2,2,4,14,1,1,0,5"},
	{size=0.82,shade=split"1,1,14,2,1,13,6,2,4,9,3,13,5,1,4"},
	{size=0.6,shade=split"1,2,3,4,5,6,7,8,9,10,11,12,13,14,15"}
}

function draw_darkness(lights)
	camera()
	memcpy(0x8000,0x6000,0x2000)
	poke(0x5f54,0x80)
	pal(night)
	spr(0,0,0,16,16)

	local flicker=sin(t()*1.5)*0.6+sin(t()*3.7)*0.4
	for ring in all(rings) do
		pal(ring.shade)
		for light in all(lights) do
			local x,y,radius=unpack(light)
			paint_disc(flr(x)-view_x,flr(y)-view_y,radius*ring.size+flicker)
		end
	end

	poke(0x5f54,0)
	pal()
	camera(view_x,view_y)
end

-- copies a disc from the sheet to
-- the screen, two rows at a time
function paint_disc(x,y,radius)
	if (x+radius<0 or x-radius>127) return
	for row=max(y-radius)\2*2,min(y+radius,127),2 do
		local rise=(row+1-y)/radius
		local half=flr(sqrt(1-rise*rise)*radius)
		local left=max(x-half)
		local width=min(x+half,128)-left
		if (width>0) sspr(left,row,width,2,left,row)
	end
end
