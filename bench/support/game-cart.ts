import { pico8 } from '../../core/consoles/pico8/console';

const CREATURES = ['slime', 'bat', 'crab', 'ghost', 'wasp', 'golem', 'newt', 'owl'];

const LOOP = `-- cave patrol
-- a game to measure with
function _init()
 actors,sparks,score={},{},0
 hero={x=64,y=64,hp=3}
 for spawn in all(spawners) do spawn(rnd(128),rnd(128)) end
end

function _update()
 if (btn(⬅️)) hero.x-=1
 if (btn(➡️)) hero.x+=1
 for actor in all(actors) do actor:update() end
end

function _draw()
 cls(1)
 map(0,0,0,0,16,16)
 for actor in all(actors) do actor:draw() end
 print("score "..score,2,2,7)
end

function is_solid(x,y)
 return fget(mget(x\\8,y\\8),0)
end

spawners={}
`;

function creature(index: number): string {
  const name = `${CREATURES[index % CREATURES.length]}${index}`;
  return `${index % 4 === 0 ? '-->8\n' : ''}-- the ${name} chases the hero
${name}={speed=${1 + (index % 3)}/4,sprite=${index % 200}}
${name}.__index=${name}

function spawn_${name}(x,y)
 return add(actors,setmetatable({x=x,y=y,dx=0,dy=0,hp=${2 + (index % 5)},age=0},${name}))
end
add(spawners,spawn_${name})

function ${name}:update()
 local angle=atan2(hero.x-self.x,hero.y-self.y)
 self.dx,self.dy=cos(angle)*self.speed,sin(angle)*self.speed
 self.age+=1
 if not is_solid(self.x+self.dx,self.y+self.dy) then
  self.x+=self.dx
  self.y+=self.dy
 elseif self.age%${10 + index}==0 then
  self.hp-=1
  sfx(${index % 64})
 end
 if self.hp<=0 then
  for i=1,8 do
   add(sparks,{x=self.x,y=self.y,angle=i/8,life=10+rnd(5)})
  end
  score+=${10 * (1 + (index % 9))}
  del(actors,self)
 end
end

function ${name}:draw()
 local frame=flr(self.age/4)%2
 if (self.hp==1) pal(8,7)
 spr(self.sprite+frame,self.x-4,self.y-4,1,1,self.dx<0)
 pal()
 rectfill(self.x-4,self.y-7,self.x-4+self.hp*2,self.y-6,${8 + (index % 4)})
end
`;
}

function rows(count: number, digits: number): string {
  const row = (y: number): string => Array.from({ length: digits }, (_, x) => ((x * y + x) % 16).toString(16)).join('');
  return Array.from({ length: count }, (_, y) => `${row(y)}\n`).join('');
}

/** A game's code of at least this many tokens, and less than one creature more. */
export function gameCode(tokens: number): string {
  const [budget] = pico8.budgets;
  let code = LOOP;
  for (let index = 0, used = budget.measure(code); used < tokens; index++) {
    code += creature(index);
    used += budget.measure(creature(index));
  }
  return code;
}

/** Four tunes that loop, of different instruments, with vibrato and slides. */
const SOUNDS = [0, 1, 2, 3].map((channel) => {
  const note = (row: number): string => `${(24 + ((row * (channel + 3)) % 24)).toString(16)}${2 * channel}5${row % 3}`;
  return `00080020${Array.from({ length: 32 }, (_, row) => note(row)).join('')}\n`;
});

/** With a full sprite sheet, label and map, and sounds, as a finished game has. */
export function gameCart(code: string): string {
  const data = `__gfx__\n${rows(128, 128)}__label__\n${rows(128, 128)}__map__\n${rows(32, 256)}__sfx__\n${SOUNDS.join('')}`;
  return `pico-8 cartridge // http://www.pico-8.com\nversion 42\n__lua__\n${code}${data}`;
}

/** A level of 4,096 cells and 400 drifting particles, which come to about half of the console's memory. */
const WORLD = `
world,dust={},{}
for i=1,4096 do world[i]={kind=i%7,hp=3} end
local update,draw=_update,_draw
function _update()
 update()
 rnd(world).hp=rnd(9)
 if (#actors<40) rnd(spawners)(rnd(128),rnd(128))
 while (#dust<400) add(dust,{x=rnd(128),y=rnd(128),life=rnd(90)})
 for mote in all(dust) do
  mote.x+=cos(mote.life/90)
  mote.life-=1
  if (mote.life<0) del(dust,mote)
 end
 if (#sparks>99) sparks={}
 if #dust>400 then
  never=true
 end
end
function _draw()
 draw()
 for mote in all(dust) do pset(mote.x,mote.y,7) end
end
`;

/** A cart of 8,000 tokens that keeps changing a large world. */
export function livelyGame(): string {
  return gameCart(gameCode(7800) + WORLD);
}
