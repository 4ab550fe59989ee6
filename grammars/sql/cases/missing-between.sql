select name from staff
where (department = 'sales'
  or department = 'support'
  or department = 'training')
  and pay 2000 and 3000;
