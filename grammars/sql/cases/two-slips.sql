select
  customers.name,
  count(*) as orders
  sum(price * quantity) as spent
from orders join customers on customers.id = orders.customer and
group by customers.name
order by spent desc;
