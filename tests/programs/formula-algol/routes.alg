begin
  comment Breadth-first search of a network that is held in description lists;
  symbol A, B, C, D, E, F, roads, from, town;

  procedure road(P, Q); symbol P, Q;
  begin the roads of P is also Q; the roads of Q is also P end;

  symbol procedure route(start, goal); value start, goal; symbol start, goal;
  begin
    symbol queue, here, next, way;
    queue ← [start]; the from of start is start;
    for here ← 1 st of queue while ¬Empty(queue) do
    begin
      delete 1 st of queue;
      for next ← elements of roads(here) do
        if from(next) == nil then
        begin the from of next is here; insert [next] after last of queue end
    end;
    way ← [goal];
    for here ← 1 st of way while ¬(here == start) do way ← [from(here), way];
    route ← way
  end;

  road(A, B); road(B, C); road(B, D); road(C, D); road(C, E); road(D, E); road(E, F);
  print(route(A, F));
  for town ← A, C do print(town, roads(town), from(town))
end
