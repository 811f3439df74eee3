/**
 * The table functions for lists with metamethods, and `sort`. Any access may call the cart's code, and so suspend,
 * which compiled Lua can do anywhere; its comparisons can be inlined, too. The arguments have been checked.
 *
 * `sort` partitions as the reference Lua does, so that equal items end up in the same order as on the console.
 */
export const TABLE_IN_LUA = `
local lengthOf, fail, failArgument, join, spread = ...
local library = {}

function library.insert(list, position, value)
  local last = lengthOf(#list) + 1
  position = position or last
  if position < 1 or position > last then failArgument(2, "position out of bounds") end
  for i = last, position + 1, -1 do list[i] = list[i - 1] end
  list[position] = value
end

function library.remove(list, position)
  local last = lengthOf(#list)
  position = position or last
  if position ~= last and (position < 1 or position > last + 1) then failArgument(1, "position out of bounds") end
  local value = list[position]
  for i = position, last - 1 do list[i] = list[i + 1] end
  list[position < last and last or position] = nil
  return value
end

function library.move(source, from, to, at, target)
  if at > to or at <= from or source ~= target then
    for i = 0, to - from do target[at + i] = source[from + i] end
  else
    for i = to - from, 0, -1 do target[at + i] = source[from + i] end
  end
  return target
end

local function copy(list, from, to, endsAtNil)
  local items = {}
  for i = from, to do
    items[i] = list[i]
    if endsAtNil and items[i] == nil then break end
  end
  return items
end

function library.concat(list, separator, from, to)
  to = to or lengthOf(#list)
  return join(copy(list, from, to, true), separator, from, to)
end

function library.unpack(list, from, to)
  to = to or lengthOf(#list)
  if to - 1000000.0 > from then fail("too many results to unpack") end
  return spread(copy(list, from, to), from, to)
end

local function order(list, less, i, j)
  local a, b = list[i], list[j]
  if not less(b, a) then return false end
  list[i], list[j] = b, a
  return true
end

local function sortRange(list, less, low, high)
  while low < high do
    order(list, less, low, high)
    if high - low == 1 then return end
    local middle = (low + high) // 2
    if not order(list, less, low, middle) then order(list, less, middle, high) end
    if high - low == 2 then return end

    local pivot = list[middle]
    list[middle], list[high - 1] = list[high - 1], pivot
    local up, down = low + 1, high - 2
    while true do
      while less(list[up], pivot) do
        if up == high - 1 then fail("invalid order function for sorting") end
        up = up + 1
      end
      while less(pivot, list[down]) do
        if down < up then fail("invalid order function for sorting") end
        down = down - 1
      end
      if down < up then break end
      list[up], list[down] = list[down], list[up]
      up, down = up + 1, down - 1
    end
    list[high - 1], list[up] = list[up], pivot

    if up - low < high - up then
      sortRange(list, less, low, up - 1)
      low = up + 1
    else
      sortRange(list, less, up + 1, high)
      high = up - 1
    end
  end
end

local function ascending(a, b) return a < b end

function library.sort(list, less)
  local length = lengthOf(#list)
  if length >= 0x7fffffff then failArgument(1, "array too big") end
  sortRange(list, less or ascending, 1, length)
end

return library
`;
