select title,
  case round(
      (pages + plates * 2) / 100
    )
    when 0 then 'pamphlet'
    when 1 then 'slim'
    else 'thick'
  as size
from books;
