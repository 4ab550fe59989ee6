select
  customers.name,
  count(*) as orders,
  sum(price * quantity) as spent
from orders join customers on customers.id = orders.customer
group by customers.name
order by spent desc;

select title,
  case round(
      (pages + plates * 2) / 100
    )
    when 0 then 'pamphlet'
    when 1 then 'slim'
    else 'thick'
  end as size
from books;

select name from staff
where (department = 'sales'
  or department = 'support'
  or department = 'training')
  and pay between 2000 and 3000;
