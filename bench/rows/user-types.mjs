import { inc, keeping, ours, require, xs } from './shared.mjs';

const POINT = [{ Point: ['x', 'y'] }];
const TREE = [{ Leaf: [] }, { Branch: ['left', 'value', 'right'] }];

const points = (make) => keeping(make, ({ x, y }) => x + y);

function daggyPoints() {
  const { Point } = require('daggy').taggedSum('Point', ...POINT);
  return points((x, y) => Point(x, y));
}

function treeOf(leaf, branch, from = 0, to = xs.length) {
  if (from === to) return leaf;
  const middle = (from + to) >>> 1;
  return branch(treeOf(leaf, branch, from, middle), xs[middle], treeOf(leaf, branch, middle + 1, to));
}

class Leaf {
  map() {
    return this;
  }
}

class Branch {
  constructor(left, value, right) {
    this.left = left;
    this.value = value;
    this.right = right;
  }
  map(f) {
    return new Branch(this.left.map(f), f(this.value), this.right.map(f));
  }
}

const ORDER = [{ Order: { id: Number, name: String, count: Number, isPaid: Boolean } }];

const orders = (make) => keeping(make, ({ id, count }) => id + count);

/** The orders that are there to be copied. */
const earlier = (make) => xs.map((x, id) => make({ id, name: `n${x}`, count: 0, isPaid: false }));

const RECORDS = Object.entries({
  'the curried constructor': {
    construct() {
      const { Order } = ours().Type('Order', ORDER);
      return orders((x, i) => Order(i)('a')(x)(false));
    },
    update() {
      const { Order } = ours().Type('Order', ORDER);
      const old = earlier(({ id, name, count, isPaid }) => Order(id)(name)(count)(isPaid));
      return orders((x, i) => Order(old[i].id)(old[i].name)(x)(old[i].isPaid));
    },
  },
  'an object spread': {
    construct: (defaults = { id: 0, name: 'a', count: 0, isPaid: false }) =>
      orders((x, i) => ({ ...defaults, id: i, count: x })),
    update: (old = earlier((fields) => fields)) => orders((x, i) => ({ ...old[i], count: x })),
  },
}).flatMap(([peer, jobs]) => [
  {
    name: `\`construct\` of 4 checked fields, against ${peer}`,
    ours({ construct, Type } = ours()) {
      const { Order } = Type('Order', ORDER);
      return orders((x, i) => construct(Order, { id: i, name: 'a', count: x, isPaid: false }));
    },
    peers: { [peer]: jobs.construct },
  },
  {
    name: `\`update\` of one of them, against ${peer}`,
    ours({ construct, Type, update } = ours()) {
      const { Order } = Type('Order', ORDER);
      const old = earlier((fields) => construct(Order, fields));
      return orders((x, i) => update(old[i], { count: x }));
    },
    peers: { [peer]: jobs.update },
  },
]);

export const USER_TYPES = [
  {
    name: 'a two-field `Type` constructor',
    target: 0.35,
    ours() {
      const { Point } = ours().Type('Point', POINT);
      return points((x, y) => Point(x)(y));
    },
    peers: { daggy: daggyPoints },
  },
  {
    name: 'the same, with checked fields',
    target: 0.5,
    ours() {
      const { Point } = ours().Type('Point', [{ Point: { x: Number, y: Number } }]);
      return points((x, y) => Point(x)(y));
    },
    peers: { daggy: daggyPoints },
  },
  ...RECORDS,
  {
    name: '`match` over a tree of 1,000 nodes',
    target: 0.75,
    ours() {
      const { match, Type } = ours();
      const T = Type('Tree', TREE);
      const tree = treeOf(T.Leaf, (left, value, right) => T.Branch(left)(value)(right));
      const sum = (node) =>
        match(node, { Leaf: () => 0, Branch: (left, value, right) => sum(left) + value + sum(right) });
      return () => sum(tree);
    },
    peers: {
      daggy() {
        const T = require('daggy').taggedSum('Tree', Object.assign({}, ...TREE));
        const tree = treeOf(T.Leaf, T.Branch);
        const sum = (node) =>
          node.cata({ Leaf: () => 0, Branch: (left, value, right) => sum(left) + value + sum(right) });
        return () => sum(tree);
      },
    },
  },
  {
    name: "a user's Functor, by table, over that tree",
    target: 4,
    ours() {
      const { _map_, Functor, Type } = ours();
      const T = Type('Tree', TREE);
      Functor(T)({
        map: {
          Leaf() {
            return this;
          },
          Branch(f) {
            return T.Branch(this.left[_map_](f))(f(this.value))(this.right[_map_](f));
          },
        },
      });
      const tree = treeOf(T.Leaf, (left, value, right) => T.Branch(left)(value)(right));
      return () => tree[_map_](inc).value;
    },
    peers: {
      'hand-written classes'() {
        const tree = treeOf(new Leaf(), (left, value, right) => new Branch(left, value, right));
        return () => tree.map(inc).value;
      },
    },
  },
];
