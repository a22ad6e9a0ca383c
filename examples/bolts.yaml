# Bolts through drilled holes, put in while the column carries 300 kN. They are unbonded between their plates.
name: Bolts put in under load
slab: { size: 2400, thickness: 200 }
column: { size: 300 }
support: { shape: circle, size: 2200, points: 12 }
concrete: { class: C30/37 }
reinforcement:
  fy: 550
  tension: { diameter: 16, spacing: 125, cover: 25 }
  compression: { diameter: 10, spacing: 200, cover: 25 }
shearReinforcement:
  type: bolts
  diameter: 8
  perRing: 8
  rings: 3
  installedAt: 300 # the column's force, kN; unloadedFrom: 450 would load the slab further first
  # prestress: 100 # tightens them, MPa
