# Queries as a Spark user writes them, over made-up tables.

- name: top-products
  covers: [sql.examples]
  sql: |
    SELECT approx_top_k(product_name, 5) as top_products
    FROM sales_data;
  tables:
    sales_data: { columns: [product_name], rows: [[kettle], [lamp], [kettle]] }
  expect: { columns: [top_products], rows: [[[{ item: kettle, count: 2 }, { item: lamp, count: 1 }]]] }

- name: top-products-with-an-accuracy
  covers: [sql.examples]
  sql: |
    SELECT approx_top_k(product_name, 5, 1000) as top_products
    FROM sales_data;
  tables:
    sales_data: { columns: [product_name], rows: [[kettle], [lamp], [kettle]] }
  expect: { columns: [top_products], rows: [[[{ item: kettle, count: 2 }, { item: lamp, count: 1 }]]] }

# The state holds w once, x five times, y three times and z seven times.
- name: top-items-of-a-stored-state
  covers: [sql.examples, top-k-state.from-json]
  sql: |
    SELECT approx_top_k_estimate(topk_state, 3) as top_items
    FROM aggregated_results;
  tables:
    aggregated_results:
      columns: [topk_state]
      rows:
        - - sketch: "BAEKDgMAAAAEAAAAAAAAABAAAAAAAAAAAAAAAAAAAAABAAAAAAAAAAUAAAAAAAAA\
              AwAAAAAAAAAHAAAAAAAAAAEAAAB3AQAAAHgBAAAAeQEAAAB6AAAAAAAAAAA="
            maxItemsTracked: 10000
            itemDataTypeDDL: item string not null
  expect:
    columns: [top_items]
    rows: [[[{ item: z, count: 7 }, { item: x, count: 5 }, { item: y, count: 3 }]]]

- name: median-salary
  covers: [sql.examples]
  sql: SELECT percentile_approx(salary, 0.5) as median_salary FROM employees;
  tables:
    employees: { columns: [department, salary], rows: [[ops, 52000], [ops, 61000], [lab, 70000]] }
  expect: { columns: [median_salary], rows: [[61000]] }

- name: quartiles
  covers: [sql.examples]
  sql: |
    SELECT percentile_approx(response_time, array(0.25, 0.5, 0.75, 0.95), 50000) as quartiles
    FROM web_requests;
  tables:
    web_requests: { column: response_time, generate: { name: range, from: 1, to: 200, seed: 1 } }
  expect: { columns: [quartiles], rows: [[[50, 100, 150, 190]]] }

- name: salary-by-department
  covers: [sql.examples]
  sql: |
    SELECT department, percentile_approx(salary, 0.9) as p90_salary
    FROM employees
    GROUP BY department;
  tables:
    employees: { columns: [department, salary], rows: [[lab, 70000], [ops, 52000], [ops, 61000]] }
  expect: { columns: [department, p90_salary], rows: [[lab, 70000], [ops, 61000]] }

# Each image below is 02 02 0F 04, k, 08 00, and the one item.
- name: sketch-of-users
  covers: [sql.examples]
  sql: SELECT kll_sketch_agg_bigint(user_id) FROM users;
  tables:
    users: { columns: [user_id], rows: [[41]] }
  expect: { rows: [[AgIPBMgACAApAAAAAAAAAA==]] }

- name: sketch-with-a-k
  covers: [sql.examples]
  sql: SELECT kll_sketch_agg_bigint(transaction_amount, 400) FROM transactions;
  tables:
    transactions: { columns: [transaction_amount], rows: [[250]] }
  expect: { rows: [[AgIPBJABCAD6AAAAAAAAAA==]] }

- name: sketch-by-region
  covers: [sql.examples]
  sql: |
    SELECT region, kll_sketch_agg_bigint(sales_amount)
    FROM sales
    GROUP BY region;
  tables:
    sales: { columns: [region, sales_amount], rows: [[east, 7], [west, 9]] }
  expect: { rows: [[east, AgIPBMgACAAHAAAAAAAAAA==], [west, AgIPBMgACAAJAAAAAAAAAA==]] }
