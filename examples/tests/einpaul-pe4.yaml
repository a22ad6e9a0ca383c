# A short span: Einpaul, Bujnak, Fernández Ruiz and Muttoni (2016), ACI Structural Journal 113.
# A model transcribed the figures from the paper.
name: Einpaul PE4
slab: { shape: square, size: 1700, thickness: 250 }
column: { shape: square, size: 260 }
support: { shape: circle, size: 1530, points: 8 }
concrete: { fc: 35.1, aggregate: 16 }
reinforcement: { fy: 517, tension: { ratio: 1.59 %, depth: 197 } }
measured: { loadKn: 985 }
