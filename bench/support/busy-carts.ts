import { gameCart } from './game-cart';

/** Each is one batch of a kind of work, of a few hundredths of a frame. `i` counts the batches. */
const BATCHES = {
  logic: `for a in all(actors) do
  a.x,a.y=(a.x+cos(a.angle))%128,(a.y+sin(a.angle))%128
  if (fget(mget(a.x\\8,a.y\\8),0) or abs(a.x-64)<1) a.angle+=.3
 end`,
  sprites: 'for a in all(actors) do spr(i,a.x,a.y,1,1,i%2==0) end',
  map: 'map(i,0,-i%8,0,8,8)',
  stretched: 'sspr(i,0,16,16,i,i,50,60)',
  textured: 'for y=i%8,127,8 do tline(0,y,127,y,i,y/8,.11,.03) end',
  shapes: `fillp(i%2==0 and 0x5a5a or 0)
 for a in all(actors) do circfill(a.x,a.y,9,i) line(a.x,a.y,64,64,7) rectfill(a.x,a.y,a.x+20,a.y+12,i+1) end`,
  pixels: 'for x=0,127 do pset(x,i%128,pget(x,(i+1)%128)+x\\8) end',
  text: 'for a in all(actors) do print("score "..i,a.x,a.y,i) end',
};

const codeOf = (batch: string): string => `actors={}
for i=1,24 do add(actors,{x=rnd(128),y=rnd(128),angle=rnd()}) end
for channel=0,3 do sfx(channel,channel) end
function batch(i)
 ${batch}
end
function _update() end
function _draw()
 cls(1)
 map(0,0,0,0,16,16)
 local i=0
 while stat(1)<.97 do
  batch(i)
  i+=1
 end
end
`;

/** PICO-8 carts that spend all of each frame's CPU on one kind of work, over a map and with sound on every channel. */
export const BUSY_CARTS = Object.entries(BATCHES).map(([name, batch]) => ({
  name,
  text: gameCart(codeOf(batch)),
}));
