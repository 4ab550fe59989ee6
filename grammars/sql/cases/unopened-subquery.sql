select region, total
from select region, sum(amount) as total
  from sales
  where year = 2020
  group by region) as totals
where total > 1000;
