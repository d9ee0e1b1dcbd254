// The input of order-service.mts: the body of each request, and what then happens to its order.
export const requests: { body: string; events: ('pay' | 'ship' | 'cancel')[] }[] = [
  {
    body: `{ "email": "ann@example.com", "lines": [{ "sku": "tea", "qty": 3, "price": 200 }],
             "coupon": { "kind": "Percent", "percent": 10 } }`,
    events: ['pay', 'ship'],
  },
  {
    body: `{ "email": "bo@example.com", "lines": [{ "sku": "flaky", "qty": 2, "price": 450 }], "coupon": null }`,
    events: ['ship', 'pay'],
  },
  { body: `{ "email": "bo@example.com", "lines": [{ "sku": "cake", "qty": 1, "price": 300 }] }`, events: ['cancel'] },
  { body: `{ "email": "cy@example.com", "lines": [{ "sku": "cake", "qty": 6, "price": 300 }] }`, events: [] },
  { body: `{ "email": "cy@example.com", "lines": [{ "sku": "jammed", "qty": 1, "price": 50 }] }`, events: [] },
  { body: `{ "email": "cy", "lines": [{ "sku": "tea", "qty": "2", "price": 0.5 }] }`, events: [] },
  { body: `{ "email": "cy@example.com", "lines": [`, events: [] },
];
