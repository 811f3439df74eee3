-- Wraps a speech, counts its words, and builds lines for the score.
speech="the old keeper says that the light must never go out before the last boat is home "

function work()
 local counts,width={},0
 for round=1,25 do
  local word,line="",""
  for i=1,#speech do
   local letter=sub(speech,i,i)
   if letter~=" " then
    word=word..letter
   else
    counts[word]=(counts[word] or 0)+1
    if #line+#word>24 then line="" end
    line=line..word.." "
    word=""
   end
  end
  for life=1,10 do width=width+#("score "..round*life.." x"..life)+ord(line)%2 end
 end
 for word,count in pairs(counts) do width=width+#word*count end
 return width
end
