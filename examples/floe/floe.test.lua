-- Run with: cartwright test

local function slide(way)
 press_button(way)
 while mode=="slide" do advance_frames() end
end

function test_undo_takes_a_slide_back()
 press_button("a")
 local start={board.x,board.y}
 slide("right")
 assert_true(board.x>start[1],"it has moved")
 press_button("b")
 assert_equal({board.x,board.y},start)
end

function test_rating_falls_with_more_slides()
 start_level(1)
 local ratings={}
 for slides=1,8 do
  board:begin_slide()
  ratings[slides]=rating()
 end
 assert_equal(ratings,{3,3,3,3,2,2,2,1})
end

function test_new_board_has_nothing_to_undo()
 assert_equal(Board.new(1):undo(),false)
end
