export interface Product {
  readonly id: number;
  readonly name: string;
  readonly maker: { readonly name: string };
  readonly stock: number;
}

/** The rows that the recorded application's page Fill makes. */
export function products(count = 100): Product[] {
  return Array.from({ length: count }, (_, id) => ({
    id,
    name: `Nuts & bolts <size ${id}>`,
    maker: { name: `Maker number ${Math.floor(id / 10)}` },
    stock: id % 7,
  }));
}
