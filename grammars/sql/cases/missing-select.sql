select name from products
where price > (
  avg(
    case currency
      when 'EUR' then price
      else price * rate
    end
  )
  from offers
  where year = 2020
);
