# A heavily reinforced slab with radial rails of headed studs. It is an illustration, not a test.
# Try --set shearReinforcement.rings=2 for a short reinforced zone, or --set shearReinforcement=null for none.
name: Studs
slab: { shape: square, size: 3000, thickness: 250 }
column: { shape: square, size: 260, type: concrete }
support: { shape: circle, size: 2850, points: 8 }
concrete: { fc: 32, aggregate: 16 }
reinforcement:
  fy: 600
  tension: { diameter: 20, spacing: 100, cover: 20 } # 1.5 % at a mean depth of 210
  compression: { diameter: 10, spacing: 100, cover: 20 }
shearReinforcement:
  type: studs
  layout: radial
  diameter: 12
  fy: 500
  perRing: 12
  rings: 5
  first: 80 # from the column's face
  spacing: 150
