# PE4 with double-headed studs: Einpaul, Bujnak, Fernández Ruiz and Muttoni (2016), ACI Structural Journal 113.
# A model transcribed the figures from the paper. The layers' depths and the bottom cover are assumed.
name: Einpaul PP4
slab: { shape: square, size: 1700, thickness: 250 }
column: { shape: square, size: 260 }
support: { shape: circle, size: 1530, points: 8 }
concrete: { fc: 30.9, aggregate: 16 }
reinforcement:
  fy: 510
  tension: { diameter: 20, spacing: 100, x: { depth: 221 }, y: { depth: 201 } }
  compression: { diameter: 10, spacing: 100, cover: 20 }
shearReinforcement: { layout: radial, diameter: 16, head: 48, fy: 560, perRing: 12, rings: 4, first: 80, spacing: 150 }
measured: { loadKn: 2076 }
