// The package gives its source as its types, and that does not compile as an ES module.
export default class Constrainautor {
  constructor(delaunay: object, edges: [from: number, to: number][]);
  del: { triangles: Uint32Array };
}
